package org.greenline.training;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.Option;
import org.greenline.eventtypes.Question;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Assessment;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;

/**
 * Advises on one practice call, and marks the answer. It knows of no incident, and takes every unit to be in quarters.
 *
 * <p>What the call tests stays covered until the first answer, which therefore cannot be just Enter on the advice.
 */
final class PracticeRules {
    static final String WHO_GOES = "practice-who-goes";

    record Marked(String given, boolean correct) {}

    private final Manual manual;
    private final PracticeCall practice;
    private final List<UnitView> fleet;

    PracticeRules(Manual manual, PracticeCall practice, Collection<UnitView> fleet) {
        this.manual = manual;
        this.practice = practice;
        this.fleet = fleet.stream().map(UnitView::inQuarters).toList();
    }

    Assessment assess(Call call, boolean covered) {
        Advice advice = advice(call, covered);
        EventType type = EventCatalogue.of(manual)
                .find(code(call, advice))
                .filter(it -> !it.unused())
                .orElse(null);
        Location location = location();
        Recommendation units;
        if (covered && practice.asksWhoGoes()) {
            units = Recommendation.none("Covered until you have answered. Say who goes, then press Enter.");
        } else if (type == null) {
            units = Recommendation.none("Units are recommended once the call has a type.");
        } else {
            units = new Recommender(manual, fleet)
                    .balance(CallAnswer.cardFor(manual, type, practice.agency(), advice), location, List.of());
        }
        return new Assessment(advice, type, location, practice.fireSeason(), List.of(), List.of(), units, null);
    }

    /** @throws BadInput if the form holds no answer yet, or holds other words, which may be those of a real call */
    Marked mark(Call call, Turnout turnout, boolean covered) {
        refuseOtherWords("narrative", call.narrative(), practice.narrative());
        refuseOtherWords(
                Whereabouts.FIELD, Objects.requireNonNullElse(call.whereabouts().text(), ""), practice.location());
        String given = type(code(call, advice(call, covered)));
        if (practice.asksWhoGoes()) {
            given = new CallAnswer(given, whoGoes(call)).inWords();
        }
        List<String> heldBack = assess(call, covered).recommendation().units().stream()
                .map(pick -> pick.unit().designator().text())
                .filter(turnout.heldBack()::contains)
                .toList();
        given += listed(", without ", heldBack) + listed(", plus ", turnout.named());
        return new Marked(given, given.equals(practice.expected()));
    }

    private Advice advice(Call call, boolean covered) {
        if (covered && !practice.asksWhoGoes()) {
            return new Advice(List.of(), List.of(), List.of());
        }
        Map<String, String> answers = new HashMap<>(call.answers());
        answers.remove(WHO_GOES);
        Advice advice = Advisor.of(manual).advise(practice.narrative(), answers, practice.fireSeason());
        return practice.asksWhoGoes()
                ? new Advice(advice.candidates(), List.of(whoGoesQuestion()), advice.cautions())
                : advice;
    }

    private Question whoGoesQuestion() {
        List<Option> options = IntStream.range(0, practice.choices().size())
                .mapToObj(nth ->
                        new Option(Integer.toString(nth), practice.choices().get(nth)))
                .toList();
        return new Question(WHO_GOES, "Who goes?", options);
    }

    private String whoGoes(Call call) {
        return whoGoesQuestion().options().stream()
                .filter(option -> option.id().equals(call.answers().get(WHO_GOES)))
                .map(Option::label)
                .findFirst()
                .orElseThrow(() -> new BadInput(WHO_GOES, "Say who goes first: press the key beside your answer."));
    }

    private String type(String code) {
        if (code.isEmpty()) {
            throw new BadInput(UsableTypes.FIELD, "Choose the type yourself. The advice is covered until you have.");
        }
        return UsableTypes.named(manual, code).code().text();
    }

    private static String code(Call call, Advice advice) {
        return call.eventType().isEmpty()
                ? advice.candidates().stream()
                        .findFirst()
                        .map(it -> it.code().text())
                        .orElse("")
                : call.eventType();
    }

    /** At a station, so that the units are ranked as for a call that was located. */
    private Location location() {
        return fleet.stream()
                .filter(unit -> unit.position() != null)
                .filter(unit -> practice.agency() == null || unit.agency().equalsIgnoreCase(practice.agency()))
                .findFirst()
                .map(unit -> new Location(
                        practice.location(), unit.position(), unit.station(), practice.agency(), false, false))
                .orElseGet(() -> new Location(practice.location(), null, null, practice.agency(), false, false));
    }

    private static void refuseOtherWords(String field, String typed, String given) {
        if (!typed.replaceAll("\\s", "").equals(given.replaceAll("\\s", ""))) {
            throw new BadInput(field, "Nothing was dispatched: this is practice. For a real call, press Alt+N.");
        }
    }

    private static String listed(String lead, List<String> designators) {
        return designators.isEmpty() ? "" : lead + String.join(" ", designators);
    }
}

package org.greenline.incidents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.FireSeason;
import org.greenline.eventtypes.Surroundings;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.nearby.Vicinity.Escalation;
import org.greenline.incidents.nearby.Vicinity.Nearby;
import org.greenline.resources.Fleet;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/** Puts the advice on a call's words together with what is going on around it. Changes nothing. */
@ApplicationScoped
class Triage {

    @Inject
    FireSeason fireSeason;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    Clock clock;

    Assessment assess(Manual manual, Call call) {
        boolean inSeason = fireSeason.declared();
        Location location = call.whereabouts().locate(gazetteer);
        Vicinity vicinity = around(manual, location);
        Advice advice = advise(manual, call, inSeason, () -> vicinity);
        EventType type = typeSoFar(manual, call, advice);
        List<Nearby> duplicates = vicinity.likelyDuplicates(type == null ? null : type.code());
        if (type == null) {
            Recommendation none = Recommendation.none("Units are recommended once the call has a type.");
            return new Assessment(advice, null, location, inSeason, duplicates, List.of(), none);
        }
        Recommendation units = new Recommender(manual, fleet.units()).balance(type.code(), location, List.of());
        return new Assessment(advice, type, location, inSeason, duplicates, vicinity.tracked(type.code()), units);
    }

    /** The advice on the words, with the type first that repeated reports call for. */
    Advice advise(Manual manual, Call call, Location location, boolean inSeason) {
        return advise(manual, call, inSeason, () -> around(manual, location));
    }

    private Vicinity around(Manual manual, Location location) {
        return new Vicinity(manual, location, files.openForComparison(manual));
    }

    private Advice advise(Manual manual, Call call, boolean inSeason, Supplier<Vicinity> vicinity) {
        Advice advice = Advisor.of(manual).advise(call.narrative(), call.answers(), inSeason);
        if (advice.candidates().isEmpty()) {
            return advice;
        }
        Candidate first = advice.candidates().get(0);
        if (Surroundings.of(manual).repeatedReports(first.code(), inSeason).isEmpty()) {
            return advice;
        }
        return vicinity.get()
                .repeatedReports(first.code(), inSeason, clock.instant(), 1)
                .map(escalation -> escalated(manual, advice, escalation))
                .orElse(advice);
    }

    private static Advice escalated(Manual manual, Advice advice, Escalation escalation) {
        String name = EventCatalogue.of(manual)
                .find(escalation.becomes().text())
                .map(EventType::name)
                .orElse("");
        List<Candidate> candidates = new ArrayList<>(advice.candidates());
        candidates.removeIf(candidate -> candidate.code().equals(escalation.becomes()));
        candidates.add(0, new Candidate(escalation.becomes(), name, escalation.reason(), escalation.citation()));
        List<Caution> cautions = new ArrayList<>(advice.cautions());
        String prompt = "Repeated reports: dispatch as " + escalation.becomes() + ".";
        cautions.add(0, new Caution(prompt, escalation.citation()));
        return new Advice(candidates, advice.questions(), cautions);
    }

    /** A code that is only half typed is no error yet. */
    private static @Nullable EventType typeSoFar(Manual manual, Call call, Advice advice) {
        String code = call.eventType();
        if (code.isEmpty() && !advice.candidates().isEmpty()) {
            code = advice.candidates().get(0).code().text();
        }
        return EventCatalogue.of(manual)
                .find(code)
                .filter(type -> !type.unused())
                .orElse(null);
    }
}

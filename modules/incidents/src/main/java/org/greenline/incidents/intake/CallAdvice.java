package org.greenline.incidents.intake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.CallContextRules;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Assessment;
import org.greenline.incidents.Call;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.FallbackCard;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.nearby.Vicinity.Escalation;
import org.greenline.incidents.nearby.Vicinity.Nearby;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.updates.SetEndTime;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/**
 * The advice on a call's words, put together with what is going on around it.
 *
 * @param joins the incident that the call repeats, and so upgrades; absent when the call taker chose a type
 */
public record CallAdvice(
        Call call,
        Location location,
        boolean fireSeason,
        Advice advice,
        @Nullable Long joins) {

    public static CallAdvice of(IdLookup at, Call call) {
        Manual manual = at.manual();
        boolean inSeason = at.fireSeason();
        Location location = at.locate(call.whereabouts());
        Advice advice = Advisor.of(manual).advise(call.narrative(), call.answers(), inSeason);
        return advice.candidates().stream()
                .findFirst()
                .map(Candidate::code)
                .filter(code -> CallContextRules.of(manual)
                        .repeatedReports(code, inSeason)
                        .isPresent())
                .flatMap(code -> new Vicinity(manual, location, at.openIncidents())
                        .repeatedReports(code, inSeason, at.when(), 1))
                .map(it -> new CallAdvice(
                        call,
                        location,
                        inSeason,
                        escalated(manual, advice, it),
                        call.eventType().isEmpty() ? it.firstReported() : null))
                .orElseGet(() -> new CallAdvice(call, location, inSeason, advice, null));
    }

    public Assessment assess(Snapshot at) {
        Manual manual = at.manual();
        Vicinity vicinity = new Vicinity(manual, location, at.openIncidents());
        // A code that is only half typed is no error yet.
        EventType type = EventCatalogue.of(manual)
                .find(code())
                .filter(it -> !it.unused())
                .orElse(null);
        List<Nearby> duplicates = vicinity.likelyDuplicates(type == null ? null : type.code());
        if (type == null) {
            Recommendation none = Recommendation.none("Units are recommended once the call has a type.");
            return new Assessment(advice, null, location, fireSeason, duplicates, List.of(), none, null);
        }
        Recommender recommender = new Recommender(manual, at.fleet());
        Optional<FallbackCard> fallback = joins == null ? fallback(manual, type) : Optional.empty();
        Recommendation units = joins == null
                ? recommender.balance(fallback.map(FallbackCard::type).orElse(type.code()), location, List.of())
                : recommender.balance(
                        type.code(),
                        SceneMapper.location(at.incident(joins).scene()),
                        Assignments.onRunCard(at, joins));
        List<Caution> cautions = Stream.concat(
                        fallback.stream().map(it -> new Caution(it.notice(), it.citation())),
                        advice.cautions().stream())
                .toList();
        return new Assessment(
                new Advice(advice.candidates(), advice.questions(), cautions),
                type,
                location,
                fireSeason,
                duplicates,
                vicinity.tracked(type.code(), at.when()),
                units,
                joins,
                Priorities.of(manual).ofCall(type.code(), call.narrative()),
                endSoFar(at, type.code()));
    }

    /** A time that is only half typed is no error yet. */
    private @Nullable Instant endSoFar(Snapshot at, EventCode type) {
        try {
            return SetEndTime.ofNewEvent(at, type, call.ends());
        } catch (BadInput halfTyped) {
            return SetEndTime.ofNewEvent(at, type, "");
        }
    }

    Optional<FallbackCard> fallback(Manual manual, EventType type) {
        return FallbackCard.of(manual, type, location.agency(), advice);
    }

    /** The call taker's choice, else the first advice; empty when there is neither. */
    public String code() {
        return call.eventType().isEmpty()
                ? advised().map(it -> it.code().text()).orElse("")
                : call.eventType();
    }

    Optional<Candidate> advised() {
        return advice.candidates().stream().findFirst();
    }

    EventType type(Manual manual) {
        if (code().isEmpty()) {
            throw new BadInput(UsableTypes.FIELD, "No event type fits yet. Answer the question, or choose a type.");
        }
        return UsableTypes.named(manual, code());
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
        cautions.add(
                0, new Caution("Repeated reports: dispatch as " + escalation.becomes() + ".", escalation.citation()));
        return new Advice(candidates, advice.questions(), cautions);
    }
}

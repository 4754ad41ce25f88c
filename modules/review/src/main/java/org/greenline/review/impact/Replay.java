package org.greenline.review.impact;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.greenline.allcall.PastAllCall;
import org.greenline.allcall.muster.County;
import org.greenline.escalation.PastRequest;
import org.greenline.eventtypes.AdviceReplay;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.cards.RunCards.FirstAssignment;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.DesignatorCheck;
import org.greenline.resources.UnitView;
import org.greenline.review.impact.ChangeCounts.Shift;
import org.greenline.review.impact.Impact.Aspect;
import org.jspecify.annotations.Nullable;

/**
 * Puts calls to the published manual and to the drafted one. The two are compared with each other, not with what was
 * done at the time, so that earlier revisions and dispatchers' overrides are not laid at the change's door.
 */
final class Replay {
    private record Heard(RecordedCall call, Function<Manual, Optional<Cited<EventCode>>> advised, boolean retyped) {}

    private record CardKey(
            Manual manual, EventCode type, @Nullable String agency) {}

    private final Manual published;
    private final Manual drafted;
    private final County county;
    private final boolean sameAdvice;
    private final ChangedClauses changed;
    private final Map<CardKey, ReplayResult> cards = new HashMap<>();
    private final Map<Manual, Boolean> likePublished = new ConcurrentHashMap<>();
    private final ChangeCounts counts = new ChangeCounts();
    private final Map<ReplaySubject, Integer> cases = new EnumMap<>(ReplaySubject.class);
    private int refusedByBoth;

    /** @param county the fleet that all-calls draw on */
    Replay(Manual published, Manual drafted, RuleCatalogue catalogue, County county) {
        this.published = published;
        this.drafted = drafted;
        this.county = county;
        sameAdvice = AdviceReplay.alike(published, drafted);
        changed = new ChangedClauses(published, drafted, catalogue);
    }

    /** Reading the words takes nearly all of the time, so a second thread reads half of them. */
    void add(List<RecordedCall> batch, Executor second) {
        int half = batch.size() / 2;
        var later = CompletableFuture.supplyAsync(() -> read(batch.subList(half, batch.size())), second);
        read(batch.subList(0, half)).forEach(this::count);
        later.join().forEach(this::count);
    }

    Impact impact(List<UnitView> fleet) {
        List<String> designators = new ArrayList<>();
        for (UnitView unit : fleet) {
            if (DesignatorCheck.of(published, unit).isEmpty()) {
                replayed(ReplaySubject.FLEET);
                DesignatorCheck.of(drafted, unit).ifPresent(finding -> {
                    designators.add(finding.message());
                    changed.responsible(
                            ReplaySubject.FLEET,
                            manual -> DesignatorCheck.of(manual, unit).isPresent());
                });
            }
        }
        return new Impact(
                cases.getOrDefault(ReplaySubject.RUN_CARD, 0),
                counts.calls(Aspect.TYPE),
                counts.calls(Aspect.ASSIGNMENT),
                counts.causes(changed::heading),
                designators,
                new Impact.FurtherTotals(counts.calls(), counts.calls(Aspect.REQUEST), counts.calls(Aspect.ALL_CALL)),
                Coverage.of(changed, cases, refusedByBoth));
    }

    /** The incidents of each of the impact's changes in turn. */
    List<List<Long>> incidents(Impact impact) {
        return counts.incidents(impact.causes());
    }

    private List<Heard> read(List<RecordedCall> some) {
        return some.stream()
                .map(call -> {
                    var advised = AdviceReplay.call(call.narrative(), call.answers(), call.fireSeason());
                    return new Heard(call, advised, !sameAdvice && retyped(call, advised));
                })
                .toList();
    }

    /** A call that was taken under the published rules has their advice on record, which saves reading it twice. */
    private boolean retyped(RecordedCall call, Function<Manual, Optional<Cited<EventCode>>> advised) {
        Optional<EventCode> after = code(advised.apply(drafted));
        boolean asRecorded = after.equals(Optional.ofNullable(call.advised()))
                && likePublished.computeIfAbsent(call.manual(), then -> AdviceReplay.alike(then, published));
        return !asRecorded && !after.equals(code(advised.apply(published)));
    }

    private void count(Heard heard) {
        RecordedCall call = heard.call();
        replayed(ReplaySubject.RUN_CARD);
        if (!call.narrative().isEmpty() || !call.answers().isEmpty()) {
            replayed(ReplaySubject.ADVICE);
        }
        Optional<Citation> readvised = heard.retyped()
                ? compare(
                        call,
                        Aspect.TYPE,
                        "",
                        manual -> ReplayResult.of(heard.advised().apply(manual), "none"))
                : Optional.empty();
        // An incident that followed the advice is taken to follow the new advice too.
        boolean follows = readvised.isPresent()
                && code(heard.advised().apply(published)).equals(Optional.of(call.opened()))
                && heard.advised().apply(drafted).isPresent();
        Function<Manual, EventCode> first =
                manual -> follows ? code(heard.advised().apply(manual)).orElse(call.opened()) : call.opened();
        if (follows) {
            reassign(call, first.apply(drafted), readvised.orElseThrow());
        } else {
            compareType(call, call.opened());
        }
        call.laterTypes().forEach(type -> compareType(call, type));
        for (PastRequest request : call.requests()) {
            compareAct(
                    call,
                    Aspect.REQUEST,
                    request.label() + ": ",
                    ReplaySubject.of(request.way()),
                    manual ->
                            request.outcome(manual, call.typeBefore(request.at(), first.apply(manual)), call.agency()));
        }
        for (PastAllCall sent : call.allCalls()) {
            compareAct(
                    call,
                    Aspect.ALL_CALL,
                    "",
                    List.of(ReplaySubject.ALL_CALL),
                    manual -> sent.outcome(
                            manual,
                            county,
                            call.typeBefore(sent.at(), call.opened()),
                            call.typeBefore(sent.at(), first.apply(manual))));
        }
    }

    private void compareType(RecordedCall call, EventCode type) {
        if (!sameAdvice && usable(published, type).isPresent()) {
            compare(call, Aspect.TYPE, "", manual -> ReplayResult.of(usable(manual, type), "none"));
        }
        compare(call, Aspect.ASSIGNMENT, type + ": ", manual -> card(manual, type, call));
    }

    private void reassign(RecordedCall call, EventCode type, Citation cause) {
        ReplayResult before = card(published, call.opened(), call);
        ReplayResult after = card(drafted, type, call);
        if (!before.sameAs(after)) {
            record(
                    cause,
                    new Shift(
                            Aspect.ASSIGNMENT,
                            call.opened() + ": " + before.apartFrom(after),
                            type + ": " + after.apartFrom(before)),
                    after,
                    call);
        }
    }

    /** A request or an all-call, which a manual may refuse. */
    private void compareAct(
            RecordedCall call,
            Aspect aspect,
            String label,
            List<ReplaySubject> subjects,
            Function<Manual, Cited<List<String>>> decision) {
        Map<Manual, ReplayResult> decided = new HashMap<>();
        Function<Manual, ReplayResult> outcome =
                manual -> decided.computeIfAbsent(manual, it -> ReplayResult.attempt(() -> decision.apply(it)));
        if (outcome.apply(published).refused() && outcome.apply(drafted).refused()) {
            refusedByBoth++;
        } else {
            subjects.forEach(this::replayed);
            compare(call, aspect, label, outcome);
        }
    }

    /** Counts the call if its outcome differs, and returns the clause responsible. */
    private Optional<Citation> compare(
            RecordedCall call, Aspect aspect, String label, Function<Manual, ReplayResult> outcome) {
        ReplayResult before = outcome.apply(published);
        ReplayResult after = outcome.apply(drafted);
        if (before.sameAs(after)) {
            return Optional.empty();
        }
        Shift shift = new Shift(aspect, label + before.apartFrom(after), label + after.apartFrom(before));
        Citation cause = changed.responsible(
                        shift, manual -> outcome.apply(manual).sameAs(after))
                .orElseGet(() -> requireNonNull(after.citation() == null ? before.citation() : after.citation()));
        record(cause, shift, after, call);
        return Optional.of(cause);
    }

    private void record(Citation cause, Shift shift, ReplayResult after, RecordedCall call) {
        counts.add(cause, shift, call);
        changed.trace(cause);
        Optional.ofNullable(after.citation()).ifPresent(changed::trace);
    }

    private void replayed(ReplaySubject subject) {
        cases.merge(subject, 1, Integer::sum);
    }

    private static Optional<EventCode> code(Optional<Cited<EventCode>> advised) {
        return advised.map(Cited::rule);
    }

    private static Optional<Cited<EventCode>> usable(Manual manual, EventCode code) {
        return EventCatalogue.of(manual)
                .find(code.text())
                .filter(type -> !type.unused())
                .map(type -> new Cited<>(type.code(), type.citation()));
    }

    private ReplayResult card(Manual manual, EventCode type, RecordedCall call) {
        return cards.computeIfAbsent(
                new CardKey(manual, type, call.agency()),
                key -> ReplayResult.of(
                        RunCards.of(manual)
                                .firstAssignment(type, call.agency())
                                .map(card -> new Cited<>(inWords(card), card.citation())),
                        "no units, as it has no run card"));
    }

    /** The order of a card's lines sends nobody else, so it is no change. */
    private static String inWords(FirstAssignment card) {
        String units = Need.less(card.needs(), List.of()).stream()
                .map(need -> need.inWords())
                .sorted()
                .collect(joining(", "));
        return (units.isEmpty() ? "no units" : units) + (card.response().isEmpty() ? "" : ", at " + card.response());
    }
}

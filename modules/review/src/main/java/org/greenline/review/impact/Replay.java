package org.greenline.review.impact;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.greenline.eventtypes.AdviceReplay;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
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
 * Puts calls to the published manual and to the draft. The two are compared with each other, not with what was done at
 * the time, so that earlier revisions and dispatchers' overrides are not laid at the draft's door.
 */
final class Replay {
    private record Heard(RecordedCall call, Function<Manual, Optional<Cited<EventCode>>> advised, boolean retyped) {}

    private record CardKey(
            Manual manual, EventCode type, @Nullable String agency) {}

    private final Manual published;
    private final Manual drafted;
    private final boolean sameAdvice;
    private final ChangedClauses changed;
    private final AdviceReplay advice = new AdviceReplay();
    private final Map<CardKey, Optional<Cited<String>>> cards = new HashMap<>();
    private final Map<Manual, Boolean> likePublished = new ConcurrentHashMap<>();
    private final ChangeCounts counts = new ChangeCounts();
    private int calls;

    Replay(Manual published, Edition draft) {
        this.published = published;
        drafted = published.with(draft);
        sameAdvice = AdviceReplay.alike(published, drafted);
        changed = new ChangedClauses(published, draft);
    }

    /** Reading the words takes nearly all of the time, so a second thread reads half of them. */
    void add(List<RecordedCall> batch, Executor second) {
        int half = batch.size() / 2;
        var later = CompletableFuture.supplyAsync(() -> read(batch.subList(half, batch.size())), second);
        read(batch.subList(0, half)).forEach(this::count);
        later.join().forEach(this::count);
    }

    Impact impact(List<UnitView> fleet) {
        List<String> designators = fleet.stream()
                .filter(unit -> DesignatorCheck.of(published, unit).isEmpty())
                .flatMap(unit -> DesignatorCheck.of(drafted, unit).stream())
                .map(Finding::message)
                .toList();
        return new Impact(
                calls,
                counts.calls(Aspect.TYPE),
                counts.calls(Aspect.ASSIGNMENT),
                counts.causes(clause -> drafted.clause(clause)
                        .or(() -> published.clause(clause))
                        .map(ClauseText::heading)
                        .orElse("")),
                designators);
    }

    private List<Heard> read(List<RecordedCall> some) {
        return some.stream()
                .map(call -> {
                    var advised = advice.call(call.narrative(), call.answers(), call.fireSeason());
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
        calls++;
        if (heard.retyped()) {
            Citation cause = compare(call, Aspect.TYPE, heard.advised()).orElseThrow();
            Optional<EventCode> advised = code(heard.advised().apply(drafted));
            // An incident that followed the advice is taken to follow the new advice too.
            if (advised.isPresent() && code(heard.advised().apply(published)).equals(Optional.of(call.type()))) {
                reassign(call, advised.get(), cause);
                return;
            }
        } else if (!sameAdvice && usable(published, call.type()).isPresent()) {
            compare(call, Aspect.TYPE, manual -> usable(manual, call.type()));
        }
        compare(call, Aspect.ASSIGNMENT, manual -> card(manual, call.type(), call));
    }

    private void reassign(RecordedCall call, EventCode type, Citation cause) {
        String was = words(card(published, call.type(), call));
        String becomes = words(card(drafted, type, call));
        if (!was.equals(becomes)) {
            counts.add(cause, new Shift(Aspect.ASSIGNMENT, call.type() + ": " + was, type + ": " + becomes), call);
        }
    }

    /** Counts the call if its outcome differs, and returns the clause responsible. */
    private <T> Optional<Citation> compare(
            RecordedCall call, Aspect aspect, Function<Manual, Optional<Cited<T>>> outcome) {
        Optional<Cited<T>> before = outcome.apply(published);
        Optional<Cited<T>> after = outcome.apply(drafted);
        if (words(before).equals(words(after))) {
            return Optional.empty();
        }
        String label = aspect == Aspect.ASSIGNMENT ? call.type() + ": " : "";
        Shift shift = new Shift(aspect, label + words(before), label + words(after));
        Citation cause = changed.responsible(
                        shift, manual -> words(outcome.apply(manual)).equals(words(after)))
                .orElseGet(() -> after.or(() -> before).orElseThrow().citation());
        counts.add(cause, shift, call);
        return Optional.of(cause);
    }

    private static <T> String words(Optional<Cited<T>> outcome) {
        return outcome.map(it -> it.rule().toString()).orElse("none");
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

    private Optional<Cited<String>> card(Manual manual, EventCode type, RecordedCall call) {
        return cards.computeIfAbsent(
                new CardKey(manual, type, call.agency()),
                key -> RunCards.of(manual)
                        .firstAssignment(type, call.agency())
                        .map(card -> new Cited<>(inWords(card), card.citation())));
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

package org.greenline.mutualaid;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.TypedTime;
import org.greenline.mutualaid.commands.OrderProgress;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;
import org.jspecify.annotations.Nullable;

/**
 * An order as it stands.
 *
 * @param from the centre that it was placed with
 * @param promised empty until there is an answer
 * @param stillToCome by the counts in its words; 0 once it has ended
 * @param standing how it stands, in words
 * @param dueAt when it is to be chased; absent once it has ended, or where the manual has no timer for it
 * @param overdue whether that time has come
 */
public record OrderView(
        long id,
        long incident,
        String number,
        String from,
        String wanted,
        String promised,
        @Nullable Instant expectedAt,
        AidOrder.Stage stage,
        int stillToCome,
        Instant orderedAt,
        String standing,
        @Nullable Instant dueAt,
        boolean overdue) {

    /** @param limit how long an order may go with no word; absent where the manual does not say */
    static OrderView of(OrderProgress progress, @Nullable Duration limit, ZonedDateTime now) {
        AidOrder it = progress.order();
        Instant due = it.open() ? dueAt(progress, limit) : null;
        return new OrderView(
                it.id(),
                it.incidentId(),
                it.number(),
                it.supplier(),
                it.wanted(),
                progress.promised(),
                progress.expectedAt().orElse(null),
                it.stage(),
                progress.stillToCome(),
                it.orderedAt(),
                standing(progress, now),
                due,
                due != null && !due.isAfter(now.toInstant()));
    }

    public boolean open() {
        return stage == AidOrder.Stage.OPEN;
    }

    /** Whole, for a list of what stands in the centre. */
    public String inWords() {
        return "Order %s, %s from %s. %s".formatted(number, wanted, from, standing);
    }

    /** One that is all on its way, with no time, is left to its visitors' own timers. */
    private static @Nullable Instant dueAt(OrderProgress progress, @Nullable Duration limit) {
        Instant chased = progress.order().lastWordAt();
        Instant unanswered = limit == null || progress.isAllOnItsWay()
                ? null
                : progress.lastNewsAt().plus(limit);
        List<AidOrderPart> awaited = progress.awaited();
        return awaited.isEmpty()
                ? unanswered
                : awaited.stream()
                        .flatMap(it ->
                                Stream.ofNullable(it.expectedAt() == null ? unanswered : dueAt(it, chased, limit)))
                        .min(naturalOrder())
                        .orElse(null);
    }

    /** One that was chased after its promised time waits as long as one with no time. */
    private static @Nullable Instant dueAt(AidOrderPart promise, Instant chased, @Nullable Duration limit) {
        Instant expected = promise.expectedAt();
        return limit != null && expected != null && !expected.isAfter(chased) && chased.isAfter(promise.changedAt())
                ? chased.plus(limit)
                : expected;
    }

    private static String standing(OrderProgress progress, ZonedDateTime now) {
        AidOrder it = progress.order();
        if (!it.open()) {
            return it.stage() == AidOrder.Stage.FILLED
                    ? "Filled."
                    : it.stage() == AidOrder.Stage.MOVED ? "Moved in a merge." : "Cancelled.";
        }
        String awaited = progress.awaitedInWords(now);
        String enRoute = progress.visitors(AidOrderPart.Stage.EN_ROUTE);
        String gone = progress.visitors(AidOrderPart.Stage.GONE);
        boolean late =
                progress.expectedAt().filter(at -> !at.isAfter(now.toInstant())).isPresent();
        return Stream.of(
                        progress.parts().isEmpty()
                                ? "No answer since " + TypedTime.said(it.orderedAt(), now) + "."
                                : "",
                        awaited.isEmpty() ? "" : (late ? "Late: " : "Promised: ") + awaited + ".",
                        enRoute.isEmpty() ? "" : "En route: " + enRoute + ".",
                        gone.isEmpty() ? "" : "Left before arriving: " + gone + ".",
                        gone.isEmpty()
                                        && progress.visitors(AidOrderPart.Stage.ARRIVED)
                                                .isEmpty()
                                ? ""
                                : progress.stillToCome() + " still to come.")
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }
}

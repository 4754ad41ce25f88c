package org.greenline.mutualaid;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.greenline.kernel.TypedTime;
import org.greenline.mutualaid.commands.Orders;
import org.greenline.schema.mutualaid.AidOrder;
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
    static OrderView of(AidOrder it, @Nullable Duration limit, ZonedDateTime now) {
        Instant due = it.open() ? dueAt(it, limit) : null;
        return new OrderView(
                it.id(),
                it.incidentId(),
                it.number(),
                it.supplier(),
                it.wanted(),
                it.promised(),
                it.expectedAt(),
                it.stage(),
                Orders.stillToCome(it),
                it.orderedAt(),
                standing(it, now),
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

    /** One that was chased after its promised time waits as long as one with no time. */
    private static @Nullable Instant dueAt(AidOrder it, @Nullable Duration limit) {
        Instant expected = it.expectedAt();
        return limit == null || (expected != null && expected.isAfter(it.lastWordAt()))
                ? expected
                : it.lastWordAt().plus(limit);
    }

    private static String standing(AidOrder it, ZonedDateTime now) {
        Instant expected = it.expectedAt();
        if (!it.open()) {
            return it.stage() == AidOrder.Stage.FILLED
                    ? "Filled."
                    : it.stage() == AidOrder.Stage.MOVED ? "Moved in a merge." : "Cancelled.";
        }
        String promise = it.promised().isEmpty()
                ? "No answer since " + TypedTime.said(it.orderedAt(), now)
                : (expected != null && !expected.isAfter(now.toInstant()) ? "Late: " : "Promised: ")
                        + Orders.promiseInWords(it, now);
        return promise + (it.arrived() == 0 ? "." : ". " + Orders.stillToCome(it) + " still to come.");
    }
}

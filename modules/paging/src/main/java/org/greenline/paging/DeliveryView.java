package org.greenline.paging;

import java.io.Serializable;
import java.time.Instant;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PostedPage;
import org.greenline.schema.paging.Told;
import org.jspecify.annotations.Nullable;

/**
 * How a page stands with one recipient on one channel.
 *
 * @param problem why the last attempt failed, or why it was withdrawn; empty once it is sent
 * @param settledAt when it was sent, given up, dismissed or withdrawn
 * @param settledBy who dismissed it
 * @param receipt absent unless the service reports on its messages
 * @param inDoubt whether it is not known to be sent, but an attempt got no answer
 * @param sentAs the type, place and units that it went with; empty unless they differ from those posted
 */
public record DeliveryView(
        Medium medium,
        String channel,
        Audience audience,
        String recipient,
        DeliveryState state,
        int attempts,
        boolean late,
        String problem,
        @Nullable Instant nextAttemptAt,
        @Nullable Instant settledAt,
        String settledBy,
        @Nullable DeliveryReceipt receipt,
        String sentAs,
        boolean inDoubt)
        implements Serializable {

    static DeliveryView of(PageDelivery it) {
        return new DeliveryView(
                it.medium(),
                it.channelName(),
                it.audience(),
                it.recipient(),
                it.state(),
                it.attempts(),
                it.late(),
                it.problem(),
                it.state() == DeliveryState.RETRYING ? it.dueAt() : null,
                it.settledAt(),
                it.settledBy(),
                it.receipt(),
                it.state() == DeliveryState.SENT ? laterNews(it.page(), it.told()) : "",
                it.state() != DeliveryState.SENT && it.mayHaveArrived());
    }

    private static String laterNews(PostedPage page, Told told) {
        return told.eventType().equals(page.eventType())
                        && told.isAt(page.scene())
                        && told.units().equals(page.units())
                ? ""
                : "%s at %s, for %s"
                        .formatted(told.eventType(), told.scene().locationText(), String.join(", ", told.units()));
    }

    public String label() {
        return (receipt == null ? state.label() : receipt.label())
                + (late && sent() ? ", late" : "")
                + (inDoubt ? ", but may have arrived" : "");
    }

    public boolean withdrawn() {
        return state == DeliveryState.WITHDRAWN;
    }

    public boolean sent() {
        return state == DeliveryState.SENT;
    }

    public boolean owing() {
        return DeliveryState.owing().contains(state);
    }

    public boolean failing() {
        return owing() && !problem.isEmpty();
    }
}

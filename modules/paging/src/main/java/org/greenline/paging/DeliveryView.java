package org.greenline.paging;

import java.io.Serializable;
import java.time.Instant;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.jspecify.annotations.Nullable;

/**
 * How a page stands with one recipient on one channel.
 *
 * @param problem why the last attempt failed; empty once it is sent
 * @param settledAt when it was sent, given up or dismissed
 * @param settledBy who dismissed it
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
        String settledBy)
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
                it.settledBy());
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

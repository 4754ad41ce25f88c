package org.greenline.schema.paging;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.greenline.schema.database.StoredRow;
import org.jspecify.annotations.Nullable;

/**
 * One page on its way to one address. A worker leases it for an attempt and then records how that went. If the worker
 * dies the lease runs out, and the delivery is due again. Change it only under its row's lock.
 */
@Entity
public class PageDelivery extends StoredRow {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private PostedPage page;

    private long channelId;
    private String channelName;

    @Enumerated(EnumType.STRING)
    private Medium medium;

    @Enumerated(EnumType.STRING)
    private Audience audience;

    private String recipient;
    private String address;
    private boolean withNarrative;

    @Enumerated(EnumType.STRING)
    private DeliveryState state = DeliveryState.QUEUED;

    /** Never goes down, so it also tells the holder of the lease from a worker whose lease ran out. */
    private int attempts;

    /** Since it was posted or last resent. */
    private int failures;

    private Instant dueAt;
    private String problem = "";
    private @Nullable Instant settledAt;
    private String settledBy = "";
    private boolean late;

    protected PageDelivery() {}

    public PageDelivery(PostedPage page, PageRecipient to) {
        this.page = page;
        channelId = to.channel().id();
        channelName = to.channel().name();
        medium = to.channel().medium();
        audience = to.audience();
        recipient = to.name();
        address = to.address();
        withNarrative = to.withNarrative();
        dueAt = page.postedAt();
    }

    public boolean due(Instant now) {
        return DeliveryState.underWay().contains(state) && !dueAt.isAfter(now);
    }

    public void leaseUntil(Instant end) {
        state = DeliveryState.SENDING;
        attempts++;
        dueAt = end;
    }

    public boolean leasedFor(int attempt) {
        return state == DeliveryState.SENDING && attempts == attempt;
    }

    /** True whoever holds the lease by now, so it is recorded in any state. */
    public void markSent(Instant at, boolean late) {
        if (state != DeliveryState.SENT) {
            state = DeliveryState.SENT;
            settledAt = at;
            settledBy = "";
            problem = "";
            this.late = late;
        }
    }

    public void retryAt(Instant next, String problem) {
        state = DeliveryState.RETRYING;
        failures++;
        dueAt = next;
        this.problem = problem;
    }

    public void fail(Instant at, String problem) {
        state = DeliveryState.FAILED;
        settledAt = at;
        this.problem = problem;
    }

    /** An attempt in flight is left to finish. The problem stays on show until the page has gone. */
    public void resend(Instant now) {
        failures = 0;
        if (state != DeliveryState.SENDING) {
            state = DeliveryState.QUEUED;
            settledAt = null;
            dueAt = now;
        }
    }

    public void dismiss(Instant at, String by) {
        state = DeliveryState.DISMISSED;
        settledAt = at;
        settledBy = by;
    }

    public PostedPage page() {
        return page;
    }

    public long channelId() {
        return channelId;
    }

    public String channelName() {
        return channelName;
    }

    public Medium medium() {
        return medium;
    }

    public Audience audience() {
        return audience;
    }

    public String recipient() {
        return recipient;
    }

    public String address() {
        return address;
    }

    public boolean withNarrative() {
        return withNarrative;
    }

    public DeliveryState state() {
        return state;
    }

    public int attempts() {
        return attempts;
    }

    public int failures() {
        return failures;
    }

    public Instant dueAt() {
        return dueAt;
    }

    public String problem() {
        return problem;
    }

    public @Nullable Instant settledAt() {
        return settledAt;
    }

    public String settledBy() {
        return settledBy;
    }

    public boolean late() {
        return late;
    }
}

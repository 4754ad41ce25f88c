package org.greenline.schema.paging;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.greenline.kernel.data.DataFormat;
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
    /** As the recipient was listed when the page was posted. The listing at the time of sending decides. */
    @SuppressWarnings("unused")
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
    private @Nullable Instant attemptedAt;
    private boolean inDoubt;

    /** A {@link Told}, as JSON. */
    private @Nullable String told;

    @Enumerated(EnumType.STRING)
    private @Nullable DeliveryReceipt receipt;

    private String receiptId = "";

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
        return underWay() && !dueAt.isAfter(now);
    }

    /** An attempt that is made early, for the sake of a later page, does not use up the allowance. */
    public void lease(Instant now, Instant end, Told saying) {
        inDoubt |= state == DeliveryState.SENDING;
        if (state == DeliveryState.RETRYING && dueAt.isAfter(now)) {
            failures--;
        }
        state = DeliveryState.SENDING;
        attempts++;
        attemptedAt = now;
        dueAt = end;
        told = DataFormat.JSON.writeValueAsString(saying);
        receipt = null;
    }

    /** An attempt ended without an answer, so the address may have the page all the same. */
    public void markInDoubt() {
        inDoubt = true;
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

    /** The service has only queued it, under this id. */
    public void awaitReceipt(String id, Instant askAt) {
        receipt = DeliveryReceipt.AWAITED;
        receiptId = id;
        dueAt = askAt;
    }

    public void recordReceipt(DeliveryReceipt outcome, Instant at, String why) {
        receipt = outcome;
        problem = why;
        if (outcome == DeliveryReceipt.UNDELIVERED) {
            fail(at, why);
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
            receipt = null;
            dueAt = now;
        }
    }

    public void withdraw(Instant at, String why) {
        inDoubt |= state == DeliveryState.SENDING;
        state = DeliveryState.WITHDRAWN;
        settledAt = at;
        problem = why;
    }

    public void dismiss(Instant at, String by) {
        inDoubt |= state == DeliveryState.SENDING;
        state = DeliveryState.DISMISSED;
        settledAt = at;
        settledBy = by;
    }

    public boolean underWay() {
        return DeliveryState.underWay().contains(state);
    }

    /** Whether a worker is sending it now. */
    public boolean inFlight(Instant now) {
        return state == DeliveryState.SENDING && dueAt.isAfter(now);
    }

    public boolean mayHaveArrived() {
        return state == DeliveryState.SENT || inDoubt;
    }

    /** After an attempt in doubt, a receiver may have kept that one and dropped the last as a repeat. */
    public boolean arrivedAsTold() {
        return state == DeliveryState.SENT && !inDoubt;
    }

    public boolean isTo(long channel, String otherAddress) {
        return channelId == channel && address.equals(otherAddress);
    }

    /** What the last attempt said; without one on record, what was posted. */
    public Told told() {
        return told == null
                ? new Told(page.eventType(), page.scene(), page.units())
                : DataFormat.JSON.readValue(told, Told.class);
    }

    public @Nullable Instant attemptedAt() {
        return attemptedAt;
    }

    public @Nullable DeliveryReceipt receipt() {
        return receipt;
    }

    public String receiptId() {
        return receiptId;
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

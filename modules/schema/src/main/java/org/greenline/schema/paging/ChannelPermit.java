package org.greenline.schema.paging;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;

/** An open connection, or a recent message, that counts against a channel's limits until it runs out. */
@Entity
public class ChannelPermit extends NumberedRow {

    public enum Purpose {
        CONNECTION,
        MESSAGE
    }

    @SuppressWarnings("unused") // Read by queries.
    private long channelId;

    @Enumerated(EnumType.STRING)
    private Purpose purpose;

    private Instant heldUntil;

    protected ChannelPermit() {}

    public ChannelPermit(long channelId, Purpose purpose, Instant heldUntil) {
        this.channelId = channelId;
        this.purpose = purpose;
        this.heldUntil = heldUntil;
    }

    public void holdUntil(Instant end) {
        heldUntil = end;
    }

    public boolean heldAt(Instant now) {
        return heldUntil.isAfter(now);
    }

    public Purpose purpose() {
        return purpose;
    }
}

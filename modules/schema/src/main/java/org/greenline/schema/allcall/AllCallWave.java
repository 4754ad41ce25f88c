package org.greenline.schema.allcall;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.StoredRow;

/** One broadcast of an all-call, the first or an expansion, with who asked for it. Never changed. */
@Entity
public class AllCallWave extends StoredRow {
    private long allCallId;
    private String requesterTitle;
    private String requesterName;
    private int needed;
    private String broadcast;
    private Instant sentAt;
    private String sentBy;
    private String place = "";
    private String channel = "";

    protected AllCallWave() {}

    public AllCallWave(
            AllCall call,
            String requesterTitle,
            String requesterName,
            int needed,
            String broadcast,
            Instant sentAt,
            String sentBy) {
        this.allCallId = call.id();
        this.requesterTitle = requesterTitle;
        this.requesterName = requesterName;
        this.needed = needed;
        this.broadcast = broadcast;
        this.sentAt = sentAt;
        this.sentBy = sentBy;
    }

    /** Before it is stored. */
    public AllCallWave ordering(String place, String channel) {
        this.place = place;
        this.channel = channel;
        return this;
    }

    /** Where it told units to report; empty if that was not kept. */
    public String place() {
        return place;
    }

    /** Where it told units to give their status; empty if it named none, or that was not kept. */
    public String channel() {
        return channel;
    }

    public long allCallId() {
        return allCallId;
    }

    public String requesterTitle() {
        return requesterTitle;
    }

    public String requesterName() {
        return requesterName;
    }

    /** Not counting the leaders of task forces. */
    public int needed() {
        return needed;
    }

    public String broadcast() {
        return broadcast;
    }

    public Instant sentAt() {
        return sentAt;
    }

    public String sentBy() {
        return sentBy;
    }
}

package org.greenline.schema.review;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.jspecify.annotations.Nullable;

/** One run of a period's calls through a draft. It ends once, and then stays with the revision for good. */
@Entity
public class ImpactPreview extends NumberedRow {
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    @SuppressWarnings("unused") // Read by queries.
    private long revisionId;

    private String rulesHash;
    private Instant callsFrom;
    private Instant callsUntil;
    private String startedBy;
    private Instant startedAt;

    @Enumerated(EnumType.STRING)
    private State state = State.RUNNING;

    /** True until the end, then empty. Being unique, it keeps the centre to one run at a time. */
    private @Nullable Boolean running = true;

    private long total;
    private long replayed;

    /** A run lives on one node. This is how the others can tell that it died. */
    @Column(nullable = false)
    private Instant advancedAt;

    private @Nullable Instant endedAt;
    private String summary = "";

    protected ImpactPreview() {}

    public ImpactPreview(
            long revisionId, String rulesHash, Instant from, Instant until, long total, String by, Instant at) {
        this.revisionId = revisionId;
        this.rulesHash = rulesHash;
        this.callsFrom = from;
        this.callsUntil = until;
        this.total = total;
        this.startedBy = by;
        this.startedAt = at;
        this.advancedAt = at;
    }

    public void advance(int calls, Instant at) {
        advancedAt = at;
        replayed += calls;
    }

    /** The first end stands, so a run that was cancelled does not finish after all. */
    public void end(State end, String summary, Instant at) {
        if (state == State.RUNNING) {
            state = end;
            running = null;
            endedAt = at;
            this.summary = summary;
        }
    }

    public boolean running() {
        return running != null;
    }

    public String rulesHash() {
        return rulesHash;
    }

    public Instant callsFrom() {
        return callsFrom;
    }

    public Instant callsUntil() {
        return callsUntil;
    }

    public String startedBy() {
        return startedBy;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public State state() {
        return state;
    }

    public long total() {
        return total;
    }

    public long replayed() {
        return replayed;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }

    /** As JSON; empty unless it is done. */
    public String summary() {
        return summary;
    }
}

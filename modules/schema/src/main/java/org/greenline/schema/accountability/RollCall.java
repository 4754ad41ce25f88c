package org.greenline.schema.accountability;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.incidents.IncidentRow;
import org.jspecify.annotations.Nullable;

/** A roll call (PAR), which is under way until every unit has answered or it is given up. One that was put off has no units. */
@Entity
public class RollCall extends IncidentRow {

    private long incidentId;
    private Instant begunAt;
    private @Nullable Instant endedAt;

    protected RollCall() {}

    public RollCall(long incidentId, Instant begunAt) {
        this.incidentId = incidentId;
        this.begunAt = begunAt;
    }

    public void end(Instant at) {
        endedAt = at;
    }

    /** For an answer that is taken back. */
    public void resume() {
        endedAt = null;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public Instant begunAt() {
        return begunAt;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }
}

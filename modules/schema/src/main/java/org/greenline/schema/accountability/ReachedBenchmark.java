package org.greenline.schema.accountability;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.incidents.IncidentRow;

/** A point that an incident has reached, such as "under control". */
@Entity
public class ReachedBenchmark extends IncidentRow {

    private long incidentId;
    private String name;
    private Instant reachedAt;
    private boolean withdrawn;

    protected ReachedBenchmark() {}

    public ReachedBenchmark(long incidentId, String name, Instant reachedAt) {
        this.incidentId = incidentId;
        this.name = name;
        this.reachedAt = reachedAt;
    }

    public void withdraw() {
        withdrawn = true;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public String name() {
        return name;
    }

    public Instant reachedAt() {
        return reachedAt;
    }

    /** Whether it was a mistake, or holds no longer. */
    public boolean withdrawn() {
        return withdrawn;
    }
}

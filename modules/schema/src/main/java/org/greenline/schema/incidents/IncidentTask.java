package org.greenline.schema.incidents;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/** Something that the manual asks of the centre on an incident. It stays on the board until it is ticked off. */
@Entity
public class IncidentTask extends IncidentRow {

    private long incidentId;
    private String wording;

    @Embedded
    private @Nullable StoredCitation clause;

    private String topic;
    private boolean urgent;

    private @Nullable Instant doneAt;

    private String doneBy = "";

    protected IncidentTask() {}

    public IncidentTask(long incidentId, String topic, String wording, @Nullable Citation clause) {
        this.topic = topic;
        this.incidentId = incidentId;
        this.wording = wording;
        this.clause = clause == null ? null : StoredCitation.of(clause);
    }

    public void putFirst() {
        urgent = true;
    }

    public void tickOff(Instant at, String by) {
        doneAt = at;
        doneBy = by;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public String wording() {
        return wording;
    }

    public @Nullable Citation citation() {
        return clause == null ? null : clause.citation();
    }

    /** A newer task on the same topic replaces this one; empty when none does. */
    public String topic() {
        return topic;
    }

    public boolean done() {
        return doneAt != null;
    }

    public @Nullable Instant doneAt() {
        return doneAt;
    }

    /** Empty while it is open, and when it was withdrawn rather than done. */
    public String doneBy() {
        return doneBy;
    }

    /** Whether units are acting on what is no longer so, or are in danger, until it is done. */
    public boolean urgent() {
        return urgent;
    }
}

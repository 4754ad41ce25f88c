package org.greenline.schema.incidents;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/** Something that the manual asks of the centre on an incident. It stays on the board until it is ticked off. */
@Entity
public class IncidentTask {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long incidentId;
    private String wording;

    @Embedded
    private CitedClause clause;

    private @Nullable Instant doneAt;

    protected IncidentTask() {}

    public IncidentTask(long incidentId, String wording, Citation clause) {
        this.incidentId = incidentId;
        this.wording = wording;
        this.clause = CitedClause.of(clause);
    }

    public void tickOff(Instant at) {
        doneAt = at;
    }

    public long id() {
        return id;
    }

    public long incidentId() {
        return incidentId;
    }

    public String wording() {
        return wording;
    }

    public Citation citation() {
        return clause.citation();
    }

    public boolean done() {
        return doneAt != null;
    }
}

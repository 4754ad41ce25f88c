package org.greenline.schema.escalation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.StoredCitation;
import org.jspecify.annotations.Nullable;

/** A crew's call for law enforcement. It alerts every console until someone has started them, even after the close. */
@Entity
public class LawRequest extends IncidentRow {

    private long incidentId;
    private String wording;
    private Instant requestedAt;
    private @Nullable Instant handledAt;

    @Embedded
    private StoredCitation clause;

    protected LawRequest() {}

    public LawRequest(long incidentId, String wording, Citation clause, Instant at) {
        this.incidentId = incidentId;
        this.wording = wording;
        this.clause = StoredCitation.of(clause);
        this.requestedAt = at;
    }

    public void handle(Instant at) {
        handledAt = at;
    }

    public boolean handled() {
        return handledAt != null;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public String wording() {
        return wording;
    }

    public Instant requestedAt() {
        return requestedAt;
    }

    public Citation citation() {
        return clause.citation();
    }
}

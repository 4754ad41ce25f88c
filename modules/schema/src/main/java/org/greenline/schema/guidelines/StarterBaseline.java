package org.greenline.schema.guidelines;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The starter clauses that were merged into a revision. The next starter manual is compared with them. */
@Entity
public class StarterBaseline {

    @Id
    @SuppressWarnings("UnusedVariable") // Hibernate reads it.
    private long revisionId;

    private String clauses;

    protected StarterBaseline() {}

    public StarterBaseline(long revisionId, String clauses) {
        this.revisionId = revisionId;
        this.clauses = clauses;
    }

    /** As JSON. */
    public String clauses() {
        return clauses;
    }
}

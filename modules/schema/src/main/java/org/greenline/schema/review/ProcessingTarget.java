package org.greenline.schema.review;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.annotations.Immutable;

/** How soon nine calls in ten should be dispatched. The latest row holds, and the others say who set what before. */
@Entity
@Immutable
public class ProcessingTarget extends NumberedRow {
    @SuppressWarnings("unused") // Read by queries.
    private int seconds;

    private String setBy;
    private Instant setAt;

    protected ProcessingTarget() {}

    public ProcessingTarget(int seconds, String by, Instant at) {
        this.seconds = seconds;
        this.setBy = by;
        this.setAt = at;
    }

    public String setBy() {
        return setBy;
    }

    public Instant setAt() {
        return setAt;
    }
}

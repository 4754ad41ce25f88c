package org.greenline.schema.review;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.annotations.Immutable;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;

/** How soon nine calls in ten should be dispatched. The latest row holds, and the others say who set what before. */
@Entity
@Immutable
@Audited
public class ProcessingTarget extends NumberedRow {
    private int seconds;

    @NotAudited
    private String setBy;

    @NotAudited
    private Instant setAt;

    protected ProcessingTarget() {}

    public ProcessingTarget(int seconds, String by, Instant at) {
        this.seconds = seconds;
        this.setBy = by;
        this.setAt = at;
    }

    public int seconds() {
        return seconds;
    }

    public String setBy() {
        return setBy;
    }

    public Instant setAt() {
        return setAt;
    }
}

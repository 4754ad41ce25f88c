package org.greenline.schema.review;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.annotations.Immutable;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;

/** What nine times in ten should keep to. A measure's latest row holds, and the others say who set what before. */
@Entity
@Immutable
@Audited
public class ProcessingTarget extends NumberedRow {
    @Enumerated(EnumType.STRING)
    private ResponseInterval measure;

    private int seconds;

    @NotAudited
    private String setBy;

    @NotAudited
    private Instant setAt;

    protected ProcessingTarget() {}

    public ProcessingTarget(ResponseInterval measure, int seconds, String by, Instant at) {
        this.measure = measure;
        this.seconds = seconds;
        this.setBy = by;
        this.setAt = at;
    }

    public ResponseInterval measure() {
        return measure;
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

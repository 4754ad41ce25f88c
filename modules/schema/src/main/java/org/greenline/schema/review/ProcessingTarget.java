package org.greenline.schema.review;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** How soon nine calls in ten should be dispatched. The latest row holds, and the others say who set what before. */
@Entity
@Immutable
public class ProcessingTarget {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private int seconds;
    private String setBy;
    private Instant setAt;

    protected ProcessingTarget() {}

    public ProcessingTarget(int seconds, String by, Instant at) {
        this.seconds = seconds;
        this.setBy = by;
        this.setAt = at;
    }

    public long id() {
        return id;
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

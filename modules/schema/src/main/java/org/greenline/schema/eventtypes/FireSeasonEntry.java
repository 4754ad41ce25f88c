package org.greenline.schema.eventtypes;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;

/** One beginning or end of fire season. Never changed once written. */
@Entity
@Audited
public class FireSeasonEntry {
    public static final int DIRECTOR_LIMIT = 120;
    public static final int NOTE_LIMIT = 1000;

    /** Counts from 1. Not generated, so that of two supervisors who act at once only one is logged. */
    @Id
    private int turn;

    @Column(updatable = false)
    private boolean declared;

    @Column(updatable = false)
    @NotAudited
    private Instant loggedAt;

    @Column(updatable = false)
    @NotAudited
    private String loggedBy;

    @Column(updatable = false, length = DIRECTOR_LIMIT)
    private String directedBy;

    @Column(updatable = false, length = NOTE_LIMIT)
    private String note;

    protected FireSeasonEntry() {}

    public FireSeasonEntry(
            int turn, boolean declared, Instant loggedAt, String loggedBy, String directedBy, String note) {
        this.turn = turn;
        this.declared = declared;
        this.loggedAt = loggedAt;
        this.loggedBy = loggedBy;
        this.directedBy = directedBy;
        this.note = note;
    }

    public int turn() {
        return turn;
    }

    public boolean declared() {
        return declared;
    }

    public Instant loggedAt() {
        return loggedAt;
    }

    public String loggedBy() {
        return loggedBy;
    }

    public String directedBy() {
        return directedBy;
    }

    public String note() {
        return note;
    }
}

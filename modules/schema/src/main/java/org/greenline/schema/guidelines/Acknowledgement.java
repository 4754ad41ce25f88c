package org.greenline.schema.guidelines;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;

/** A member of staff's word that they have read a revision. */
@Entity
public class Acknowledgement extends NumberedRow {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Revision revision;

    private String reader;
    private Instant acknowledgedAt;

    protected Acknowledgement() {}

    public Acknowledgement(Revision revision, String reader, Instant acknowledgedAt) {
        this.revision = revision;
        this.reader = reader;
        this.acknowledgedAt = acknowledgedAt;
    }

    public Revision revision() {
        return revision;
    }

    public String reader() {
        return reader;
    }

    public Instant acknowledgedAt() {
        return acknowledgedAt;
    }
}

package org.greenline.schema.guidelines;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A member of staff's word that they have read a revision. */
@Entity
public class Acknowledgement {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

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

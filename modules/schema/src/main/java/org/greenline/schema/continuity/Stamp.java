package org.greenline.schema.continuity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;

/** Tells every node whether what it has read of one subject still agrees with the database. */
@Entity
public class Stamp {

    public enum Subject {
        /** Never renewed. Held by a node that loads what a new installation needs, so that only one does. */
        OPENING,
        MANUAL,
        SEASON,
        /** All but the units' statuses. */
        FLEET,
        PLACES,
        ADDRESSES,
        AREAS,
        PREMISE_NOTES,
        /** Only held: by whoever sets the target for call processing, which has no row of its own to lock. */
        TARGET
    }

    @Id
    @Enumerated(EnumType.STRING)
    private Subject name;

    @Column(nullable = false)
    private String stamp;

    protected Stamp() {}

    /** Random, since a counter would repeat after a rollback and match rows that were never stored. */
    public void renew() {
        stamp = UUID.randomUUID().toString();
    }
}

package org.greenline.schema.resources;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;

/** Tells every node whether its index of one part of the gazetteer still agrees with the database. */
@Entity
public class GazetteerPart {
    public enum Name {
        PLACES,
        ADDRESSES,
        AREAS
    }

    @Id
    @Enumerated(EnumType.STRING)
    private Name name;

    @Column(nullable = false)
    private String stamp;

    protected GazetteerPart() {}

    /** Random, since a counter would repeat after a rollback and vouch for an index of rows that never were. */
    public void restamp() {
        stamp = UUID.randomUUID().toString();
    }
}

package org.greenline.schema.database;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/** An entity that the database numbers as it is inserted, so that ids rise in one order across all nodes. */
@MappedSuperclass
public abstract class NumberedRow {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    /** 0 until it is stored. */
    public long id() {
        return id;
    }
}

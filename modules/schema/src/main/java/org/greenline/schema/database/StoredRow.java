package org.greenline.schema.database;

/** An entity that commands change. A command works on its own copy, so that deciding alone stores nothing. */
public abstract class StoredRow extends NumberedRow implements Cloneable {

    /** Shallow, which is enough while every field holds an immutable value or another row. */
    public StoredRow copy() {
        try {
            return (StoredRow) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}

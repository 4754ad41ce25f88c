package org.greenline.schema.continuity;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The encrypted long texts of the {@link StoredView} with the same id. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the fields.
public class StoredViewTexts {
    @Id
    private String id;

    private byte[] content;

    protected StoredViewTexts() {}

    public StoredViewTexts(String id, byte[] content) {
        this.id = id;
        this.content = content.clone();
    }
}

package org.greenline.schema.continuity;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** The encrypted state of one open screen. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the fields.
public class StoredView {
    @Id
    private String id;

    private String username;
    private Instant savedAt;

    /** Its size, with that of its texts. */
    private long bytes;

    private byte[] content;

    protected StoredView() {}

    public StoredView(String id, String username, Instant savedAt, long bytes, byte[] content) {
        this.id = id;
        this.username = username;
        this.savedAt = savedAt;
        this.bytes = bytes;
        this.content = content.clone();
    }
}

package org.greenline.schema.premises;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Scene;
import org.jspecify.annotations.Nullable;

/** Something that crews should know of an address. It stands until it expires or is withdrawn, and is never reworded. */
@Entity
public class PremiseNote extends StoredRow {
    @Enumerated(EnumType.STRING)
    private PremiseNoteKind kind;

    private String wording;

    @Embedded
    private Scene scene;

    private Instant addedAt;
    private String addedBy;
    private Instant expiresAt;
    private @Nullable Instant withdrawnAt;
    private String withdrawnBy = "";
    private boolean sample;

    protected PremiseNote() {}

    public PremiseNote(
            PremiseNoteKind kind, String wording, Scene scene, Instant addedAt, String addedBy, Instant expiresAt) {
        this.kind = kind;
        this.wording = wording;
        this.scene = scene;
        this.addedAt = addedAt;
        this.addedBy = addedBy;
        this.expiresAt = expiresAt;
    }

    public void withdraw(Instant at, String by) {
        withdrawnAt = at;
        withdrawnBy = by;
    }

    public void markAsSample() {
        sample = true;
    }

    public PremiseNoteKind kind() {
        return kind;
    }

    public String wording() {
        return wording;
    }

    public Scene scene() {
        return scene;
    }

    public Instant addedAt() {
        return addedAt;
    }

    public String addedBy() {
        return addedBy;
    }

    public Instant expiresAt() {
        return expiresAt;
    }

    public @Nullable Instant withdrawnAt() {
        return withdrawnAt;
    }

    public String withdrawnBy() {
        return withdrawnBy;
    }

    public boolean sample() {
        return sample;
    }
}

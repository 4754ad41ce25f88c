package org.greenline.schema.accountability;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.StoredRow;
import org.jspecify.annotations.Nullable;

/** One call of a mayday. A caller's mayday stands for as long as any of its calls does. The caller may be on no incident. */
@Entity
public class Mayday extends StoredRow {

    private @Nullable Long incidentId;
    private String caller;
    private String designator;
    private String place;
    private String words;
    private Instant heardAt;
    private @Nullable Instant endedAt;

    protected Mayday() {}

    public Mayday(
            @Nullable Long incidentId, String caller, String designator, String place, String words, Instant heardAt) {
        this.incidentId = incidentId;
        this.caller = caller;
        this.designator = designator;
        this.place = place;
        this.words = words;
        this.heardAt = heardAt;
    }

    public void moveTo(long incident) {
        incidentId = incident;
    }

    public void end(Instant at) {
        endedAt = at;
    }

    public @Nullable Long incidentId() {
        return incidentId;
    }

    public String caller() {
        return caller;
    }

    /** The caller's unit; empty when it is not known. */
    public String designator() {
        return designator;
    }

    /** Where the caller was, as far as the incident does not say it. */
    public String place() {
        return place;
    }

    public String words() {
        return words;
    }

    public Instant heardAt() {
        return heardAt;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }
}

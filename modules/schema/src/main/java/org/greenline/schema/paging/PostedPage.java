package org.greenline.schema.paging;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.greenline.kernel.EventCode;
import org.greenline.schema.database.NumberedRow;
import org.greenline.schema.incidents.Scene;
import org.hibernate.annotations.Immutable;

/** A page as it was posted. It holds no word of the caller's narrative. */
@Entity
@Immutable
public class PostedPage extends NumberedRow {
    /** Unique beyond this database, so that a receiver can tell a repeat from a new page. */
    private String identifier = UUID.randomUUID().toString();

    @Enumerated(EnumType.STRING)
    private PageKind kind;

    private long incidentId;
    private String reference;
    private String eventType;
    private String headline;
    private String wording;

    @Embedded
    private Scene scene;

    private String units;

    /** The units for which no recipient was listed. */
    private String unreached;

    private Instant postedAt;
    private String postedBy;

    protected PostedPage() {}

    public PostedPage(
            PageKind kind,
            long incidentId,
            String reference,
            EventCode eventType,
            String headline,
            String wording,
            Scene scene,
            List<String> units,
            List<String> unreached,
            Instant postedAt,
            String postedBy) {
        this.kind = kind;
        this.incidentId = incidentId;
        this.reference = reference;
        this.eventType = eventType.text();
        this.headline = headline;
        this.wording = wording;
        this.scene = scene;
        this.units = String.join("\n", units);
        this.unreached = String.join("\n", unreached);
        this.postedAt = postedAt;
        this.postedBy = postedBy;
    }

    public List<String> units() {
        return units.lines().toList();
    }

    public List<String> unreached() {
        return unreached.lines().toList();
    }

    public String identifier() {
        return identifier;
    }

    public PageKind kind() {
        return kind;
    }

    public long incidentId() {
        return incidentId;
    }

    public String reference() {
        return reference;
    }

    public String eventType() {
        return eventType;
    }

    public String headline() {
        return headline;
    }

    public String wording() {
        return wording;
    }

    public Scene scene() {
        return scene;
    }

    public Instant postedAt() {
        return postedAt;
    }

    public String postedBy() {
        return postedBy;
    }
}

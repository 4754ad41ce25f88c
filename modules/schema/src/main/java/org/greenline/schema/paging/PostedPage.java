package org.greenline.schema.paging;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.greenline.schema.database.NumberedRow;
import org.greenline.schema.incidents.Scene;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A page as it was posted. What is sent is made from it and from the present. It holds no word of a caller's. */
@Entity
@Immutable
public class PostedPage extends NumberedRow {
    /** Unique beyond this database, so that a receiver can tell a repeat from a new page. */
    private String identifier = UUID.randomUUID().toString();

    @Enumerated(EnumType.STRING)
    private PageKind kind;

    private @Nullable Long incidentId;
    private String reference;
    private String eventType;
    private String headline;
    private String wording;
    private @Nullable String orders;
    private @Nullable Long callId;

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
            @Nullable Long incidentId,
            String reference,
            String eventType,
            String headline,
            String wording,
            @Nullable String orders,
            @Nullable Long callId,
            Scene scene,
            List<String> units,
            List<String> unreached,
            Instant postedAt,
            String postedBy) {
        this.kind = kind;
        this.incidentId = incidentId;
        this.reference = reference;
        this.eventType = eventType;
        this.headline = headline;
        this.wording = wording;
        this.orders = orders;
        this.callId = callId;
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

    /** 0 for a test page. */
    public long incidentId() {
        return incidentId == null ? 0 : incidentId;
    }

    /** Whether it belongs to an all-call. Every agency may read those, so they never give the caller's place or words. */
    public boolean ofAllCall() {
        return !reference.isEmpty();
    }

    /** The part of a dispatch's wording that came with its request. Absent when the whole wording goes as it is. */
    public @Nullable String orders() {
        return orders;
    }

    /** The call whose words an update passes on. */
    public @Nullable Long callId() {
        return callId;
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

package org.greenline.schema.handover;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.greenline.schema.database.StoredRow;

/** Someone has taken over, knowing what stood. It is never changed. */
@Entity
public class ShiftHandover extends StoredRow {
    private Instant acknowledgedAt;
    private String acknowledgedBy;
    private String summary;
    private String stood;

    protected ShiftHandover() {}

    public ShiftHandover(Instant at, String by, String summary, List<String> stood) {
        this.acknowledgedAt = at;
        this.acknowledgedBy = by;
        this.summary = summary;
        this.stood = stood.stream().map(it -> it.replace('\n', ' ')).collect(Collectors.joining("\n"));
    }

    public Instant acknowledgedAt() {
        return acknowledgedAt;
    }

    public String acknowledgedBy() {
        return acknowledgedBy;
    }

    public String summary() {
        return summary;
    }

    public List<String> stood() {
        return stood.lines().toList();
    }
}

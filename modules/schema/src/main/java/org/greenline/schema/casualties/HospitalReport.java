package org.greenline.schema.casualties;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Map;
import org.greenline.schema.database.StoredRow;
import org.jspecify.annotations.Nullable;

/** What a hospital has said of its beds or its diversion. The latest of each kind stands. */
@Entity
public class HospitalReport extends StoredRow {
    public enum Kind {
        BEDS,
        DIVERSION
    }

    private String hospital;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    private String beds = "{}";
    private @Nullable Instant endsAt;
    private String reason = "";
    private String source;
    private Instant reportedAt;
    private String recordedBy;

    protected HospitalReport() {}

    public HospitalReport(String hospital, Kind kind, String source, Instant reportedAt, String recordedBy) {
        this.hospital = hospital;
        this.kind = kind;
        this.source = source;
        this.reportedAt = reportedAt;
        this.recordedBy = recordedBy;
    }

    public void offer(Map<String, Integer> byClass) {
        beds = NumbersByClass.write(byClass);
    }

    public void divert(@Nullable Instant until, String why) {
        endsAt = until;
        reason = why;
    }

    /** A diversion that ends as it is reported is the word that the hospital is open. */
    public void endDiversion() {
        endsAt = reportedAt;
    }

    public boolean endsDiversion() {
        return reportedAt.equals(endsAt);
    }

    public String hospital() {
        return hospital;
    }

    public Kind kind() {
        return kind;
    }

    /** By class, with the empty key for beds of any class. Empty when the offer is withdrawn. */
    public Map<String, Integer> beds() {
        return NumbersByClass.read(beds);
    }

    /** Absent when the hospital gave no end. */
    public @Nullable Instant endsAt() {
        return endsAt;
    }

    public String reason() {
        return reason;
    }

    /** Who said so, such as "charge nurse"; often empty. */
    public String source() {
        return source;
    }

    public Instant reportedAt() {
        return reportedAt;
    }

    public String recordedBy() {
        return recordedBy;
    }
}

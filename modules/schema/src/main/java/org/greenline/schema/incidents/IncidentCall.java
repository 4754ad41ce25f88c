package org.greenline.schema.incidents;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Map;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/** What one caller reported, with all that the advice went on, so that it can be run again on another revision. */
@Entity
public class IncidentCall extends IncidentRow {

    private long incidentId;
    private boolean struck;
    private @Nullable String submission;
    private String narrative;
    private String locationText;
    private String answers;
    private boolean fireSeason;
    private @Nullable String advisedType;

    @Embedded
    private @Nullable StoredCitation advisedBy;

    private @Nullable Instant answeredAt;
    private Instant takenAt;
    private String callerName = "";
    private String callerPhone = "";

    protected IncidentCall() {}

    public IncidentCall(
            long incidentId,
            @Nullable String submission,
            String narrative,
            String locationText,
            Map<String, String> answers,
            boolean fireSeason,
            @Nullable EventCode advisedType,
            @Nullable Citation advisedBy,
            @Nullable Instant answeredAt,
            Instant takenAt) {
        this.incidentId = incidentId;
        this.submission = submission;
        this.narrative = narrative;
        this.locationText = locationText;
        this.answers = DataFormat.JSON.writeValueAsString(answers);
        this.fireSeason = fireSeason;
        this.advisedType = advisedType == null ? null : advisedType.text();
        this.advisedBy = advisedBy == null ? null : StoredCitation.of(advisedBy);
        this.answeredAt = answeredAt;
        this.takenAt = takenAt;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public @Nullable String submission() {
        return submission;
    }

    public String narrative() {
        return narrative;
    }

    public String locationText() {
        return locationText;
    }

    public Map<String, String> answers() {
        return DataFormat.JSON.readValue(answers, new TypeReference<>() {});
    }

    public boolean fireSeason() {
        return fireSeason;
    }

    public @Nullable EventCode advisedType() {
        return advisedType == null ? null : new EventCode(advisedType);
    }

    public Instant takenAt() {
        return takenAt;
    }

    public @Nullable Citation advisedBy() {
        return advisedBy == null ? null : advisedBy.citation();
    }

    /** When the call taker began on it; absent when the client did not say. */
    public @Nullable Instant answeredAt() {
        return answeredAt;
    }

    public void strike() {
        struck = true;
    }

    /** Whether its line of the log is struck through. Its words then stand nowhere else. */
    public boolean struck() {
        return struck;
    }

    public void cameFrom(ReportingParty caller) {
        callerName = caller.name();
        callerPhone = caller.phone();
    }

    public ReportingParty caller() {
        return new ReportingParty(callerName, callerPhone);
    }

    /** For a merge. The submission key stays with the original. */
    public IncidentCall copyFor(long incident, String location) {
        IncidentCall copy = new IncidentCall(
                incident,
                null,
                narrative,
                location,
                answers(),
                fireSeason,
                advisedType(),
                advisedBy(),
                answeredAt,
                takenAt);
        copy.cameFrom(caller());
        return copy;
    }
}

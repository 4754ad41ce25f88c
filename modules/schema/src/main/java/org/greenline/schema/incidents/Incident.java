package org.greenline.schema.incidents;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.database.Sql;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/**
 * One event that the centre works. The first call opens it; its type and place may change as more is learnt; closing
 * it is final. Commands lock its row and so queue up, rather than fail on each other.
 */
@Entity
public class Incident extends IncidentRow {

    private String eventType;
    private String typeName;

    @Embedded
    private StoredCitation typeClause;

    private int alarmLevel = 1;

    @Embedded
    private Scene scene;

    private String revisions;
    private Instant openedAt;
    private String openedBy;
    private @Nullable Instant closedAt;
    private String disposition = "";
    private String command = "";

    @Embedded
    private RadioPlan radioPlan = RadioPlan.NONE;

    private @Nullable Instant reportClock;
    private String reportedForm = "";
    private boolean sample;

    /** Counts the commands that have changed the incident, or any row on it. */
    @Column(insertable = false, updatable = false)
    @SuppressWarnings("unused") // Read by queries.
    private long version;

    protected Incident() {}

    /** The revisions are those in force as the incident opens, by document. */
    public Incident(
            EventCode type,
            String typeName,
            Citation typeClause,
            Scene scene,
            Map<String, Integer> revisions,
            Instant openedAt,
            String openedBy) {
        this.eventType = type.text();
        this.typeName = typeName;
        this.typeClause = StoredCitation.of(typeClause);
        this.scene = scene;
        this.revisions = DataFormat.JSON.writeValueAsString(revisions);
        this.openedAt = openedAt;
        this.openedBy = openedBy;
    }

    public void changeType(EventCode type, String name, Citation clause) {
        eventType = type.text();
        typeName = name;
        typeClause = StoredCitation.of(clause);
    }

    public void moveTo(Scene scene) {
        this.scene = scene;
    }

    public void strikeAlarm(int level) {
        alarmLevel = level;
    }

    public void establish(RadioPlan plan) {
        radioPlan = plan;
    }

    public void passCommandTo(String designator) {
        command = designator;
    }

    public void startReportClock(Instant at) {
        reportClock = at;
    }

    public void reportMade(String form) {
        reportedForm = form;
    }

    public void close(Instant at, String disposition) {
        this.closedAt = at;
        this.disposition = disposition;
    }

    public void markAsSample() {
        sample = true;
    }

    /** Makes every node read these incidents again. */
    public static Sql versionRaise(Collection<Long> ids) {
        return ids.stream()
                .map(id -> Sql.of("update incident set version = version + 1 where id = ?;", id))
                .reduce(Sql.NONE, Sql::then);
    }

    @Override
    public long incidentId() {
        return id();
    }

    public EventCode type() {
        return new EventCode(eventType);
    }

    public String typeName() {
        return typeName;
    }

    public Citation typeClause() {
        return typeClause.citation();
    }

    public int alarmLevel() {
        return alarmLevel;
    }

    public Scene scene() {
        return scene;
    }

    public Map<String, Integer> revisions() {
        return DataFormat.JSON.readValue(revisions, new TypeReference<>() {});
    }

    public Instant openedAt() {
        return openedAt;
    }

    public String openedBy() {
        return openedBy;
    }

    public @Nullable Instant closedAt() {
        return closedAt;
    }

    public String disposition() {
        return disposition;
    }

    /** The unit that has command; empty until one takes it. */
    public String command() {
        return command;
    }

    public RadioPlan radioPlan() {
        return radioPlan;
    }

    /** Since when a report on conditions could have been made; absent until a unit is on scene. */
    public @Nullable Instant reportClock() {
        return reportClock;
    }

    public String reportedForm() {
        return reportedForm;
    }

    public boolean sample() {
        return sample;
    }
}

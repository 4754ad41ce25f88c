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
 * One event that the centre works. The first call opens it; its type and place may change as more is learnt; once
 * closed, it can only be reopened. Commands lock its row and so queue up, rather than fail on each other.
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
    private @Nullable Integer priority;
    private boolean priorityOverridden;
    private @Nullable Instant heldUntil;
    private String holdReason = "";
    private @Nullable Instant endsAt;
    private @Nullable Long mergedInto;
    private boolean sraOverridden;
    private @Nullable Instant checkedAt;
    private String formerCommander = "";
    private String name = "";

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

    public void nameAs(String name) {
        this.name = name;
    }

    public void strikeAlarm(int level) {
        alarmLevel = level;
    }

    public void establish(RadioPlan plan) {
        radioPlan = plan;
    }

    public void passCommandTo(String designator) {
        command = designator;
        formerCommander = "";
    }

    public void vacateCommand() {
        formerCommander = command;
        command = "";
    }

    public void overrideSra(boolean overridden) {
        sraOverridden = overridden;
    }

    public void prioritise(int level, boolean overridden) {
        priority = level;
        priorityOverridden = overridden;
    }

    public void hold(Instant until, String reason) {
        heldUntil = until;
        holdReason = reason;
    }

    public void endHold() {
        heldUntil = null;
        holdReason = "";
    }

    public void endAt(@Nullable Instant at) {
        endsAt = at;
    }

    public void check(Instant at) {
        checkedAt = at;
    }

    public void mergeInto(long other) {
        mergedInto = other;
    }

    public void reopen(Instant at) {
        closedAt = null;
        disposition = "";
        mergedInto = null;
        command = "";
        formerCommander = "";
        reportClock = null;
        checkedAt = at;
    }

    /** Takes null when no unit has been on scene after all. */
    public void startReportClock(@Nullable Instant at) {
        reportClock = at;
    }

    public void reportMade(String form) {
        reportedForm = form;
    }

    public void close(Instant at, String disposition) {
        this.closedAt = at;
        this.disposition = disposition;
        endHold();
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

    /** Absent on an incident from before priorities. */
    public @Nullable Integer priority() {
        return priority;
    }

    public boolean priorityOverridden() {
        return priorityOverridden;
    }

    /** Stays after that time, until the call is dispatched, resumed or held again. */
    public @Nullable Instant heldUntil() {
        return heldUntil;
    }

    public String holdReason() {
        return holdReason;
    }

    /** Of a burn or the like. Absent where none was set. */
    public @Nullable Instant endsAt() {
        return endsAt;
    }

    public @Nullable Long mergedInto() {
        return mergedInto;
    }

    /** Whether the SRA flag is the dispatcher's word, not the map's. */
    public boolean sraOverridden() {
        return sraOverridden;
    }

    /** When a dispatcher last said that it is right to go on waiting. */
    public @Nullable Instant checkedAt() {
        return checkedAt;
    }

    /** The unit that had command and left, until another takes it; else empty. */
    public String commandGivenUpBy() {
        return formerCommander;
    }

    /** What command calls it, such as "Ridge Fire"; empty for none. */
    public String name() {
        return name;
    }
}

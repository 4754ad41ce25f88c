package org.greenline.schema.incidents;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.Citation;
import org.greenline.schema.database.NumberedRow;
import org.greenline.schema.resources.UnitStatus;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A line of the log. It is never changed: a correction is a later line that strikes this one through. */
@Entity
@Immutable
public class LogEntry extends NumberedRow {

    private @Nullable Long incidentId;
    private Instant loggedAt;
    private String loggedBy;

    @Enumerated(EnumType.STRING)
    private LogKind kind;

    private String wording;

    @Embedded
    private @Nullable StoredCitation clause;

    private @Nullable Long strikes;
    private @Nullable String unitIds;

    @Enumerated(EnumType.STRING)
    private @Nullable UnitStatus status;

    @Enumerated(EnumType.STRING)
    private @Nullable UnitStatus statusBefore;

    private @Nullable Instant happenedAt;

    protected LogEntry() {}

    public LogEntry(
            @Nullable Long incidentId, Instant at, String by, LogKind kind, String wording, @Nullable Citation clause) {
        this.incidentId = incidentId;
        this.loggedAt = at;
        this.loggedBy = by;
        this.kind = kind;
        this.wording = wording;
        this.clause = clause == null ? null : StoredCitation.of(clause);
    }

    public LogEntry strikeThrough(Instant at, String by, String reason) {
        LogEntry correction = new LogEntry(incidentId, at, by, LogKind.CORRECTION, reason, null);
        correction.strikes = id();
        return correction;
    }

    /** The same line, tied to these units. For one that is not stored yet. */
    public LogEntry about(Collection<Long> units) {
        LogEntry tied = new LogEntry(incidentId, loggedAt, loggedBy, kind, wording, citation());
        tied.strikes = strikes;
        tied.status = status;
        tied.statusBefore = statusBefore;
        tied.happenedAt = happenedAt;
        tied.unitIds =
                units.isEmpty() ? null : units.stream().map(String::valueOf).collect(joining(" "));
        return tied;
    }

    /** The same line in other words. For one that is not stored yet. */
    public LogEntry reworded(String words) {
        LogEntry line = about(units());
        line.wording = words;
        return line;
    }

    /** The same line, as the record of one unit's status. For one that is not stored yet. */
    public LogEntry ofStatus(long unit, UnitStatus before, UnitStatus reached, Instant happened) {
        LogEntry line = about(List.of(unit));
        line.statusBefore = before;
        line.status = reached;
        line.happenedAt = happened.equals(loggedAt) ? null : happened;
        return line;
    }

    /** Absent unless the line records one unit's status. */
    public @Nullable UnitStatus status() {
        return status;
    }

    public @Nullable UnitStatus statusBefore() {
        return statusBefore;
    }

    /** Differs from the time of logging where a status was entered late. */
    public Instant happenedAt() {
        return happenedAt == null ? loggedAt : happenedAt;
    }

    /** The ids of the units that it is tied to. With none, only its words say whom it is about. */
    public List<Long> units() {
        return unitIds == null
                ? List.of()
                : Stream.of(unitIds.split(" ")).map(Long::valueOf).toList();
    }

    public @Nullable Long incidentId() {
        return incidentId;
    }

    public Instant loggedAt() {
        return loggedAt;
    }

    public String loggedBy() {
        return loggedBy;
    }

    public LogKind kind() {
        return kind;
    }

    public String wording() {
        return wording;
    }

    public @Nullable Citation citation() {
        return clause == null ? null : clause.citation();
    }

    public @Nullable Long strikes() {
        return strikes;
    }
}

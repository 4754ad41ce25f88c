package org.greenline.schema.incidents;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.greenline.kernel.Citation;
import org.greenline.schema.database.Sql;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A line of the log. It is never changed: a correction is a later line that strikes this one through. */
@Entity
@Immutable
public class LogEntry {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private @Nullable Long incidentId;
    private Instant loggedAt;
    private String loggedBy;

    @Enumerated(EnumType.STRING)
    private LogKind kind;

    private String wording;

    @Embedded
    private @Nullable CitedClause clause;

    private @Nullable Long strikes;

    protected LogEntry() {}

    public LogEntry(
            @Nullable Long incidentId, Instant at, String by, LogKind kind, String wording, @Nullable Citation clause) {
        this.incidentId = incidentId;
        this.loggedAt = at;
        this.loggedBy = by;
        this.kind = kind;
        this.wording = wording;
        this.clause = clause == null ? null : CitedClause.of(clause);
    }

    public LogEntry strikeThrough(Instant at, String by, String reason) {
        LogEntry correction = new LogEntry(incidentId, at, by, LogKind.CORRECTION, reason, null);
        correction.strikes = id;
        return correction;
    }

    public static Sql insertion(List<LogEntry> entries) {
        return Sql.insert(
                "log_entry",
                List.of(
                        "incident_id",
                        "logged_at",
                        "logged_by",
                        "kind",
                        "wording",
                        "strikes",
                        "cite_document",
                        "cite_revision",
                        "cite_key",
                        "cite_clause"),
                entries.stream().map(LogEntry::row).toList());
    }

    private List<@Nullable Object> row() {
        Optional<CitedClause> cited = Optional.ofNullable(clause);
        return Arrays.<@Nullable Object>asList(
                incidentId,
                loggedAt,
                loggedBy,
                kind.name(),
                wording,
                strikes,
                cited.map(CitedClause::citeDocument).orElse(null),
                cited.map(CitedClause::citeRevision).orElse(null),
                cited.map(CitedClause::citeKey).orElse(null),
                cited.map(CitedClause::citeClause).orElse(null));
    }

    public long id() {
        return id;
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

package org.greenline.schema.escalation;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.Reporting;
import org.greenline.schema.incidents.StoredCitation;
import org.jspecify.annotations.Nullable;

/**
 * One request for more units. It is planned until someone sends it, open while any unit is missing, and ends filled or
 * cancelled. It changes only under its incident's lock.
 */
@Entity
public class ResourceRequest extends IncidentRow {

    public enum Stage {
        PLANNED,
        OPEN,
        FILLED,
        CANCELLED
    }

    private long incidentId;

    @Enumerated(EnumType.STRING)
    private Way way;

    private String wording;

    @Enumerated(EnumType.STRING)
    private Stage stage = Stage.OPEN;

    private String stillNeeded;
    private @Nullable String asked;
    private String team = "";
    private @Nullable String leaderKind;
    private @Nullable String leader;
    private String orders = "";
    private String need = "";

    @Embedded
    private Reporting reporting = Reporting.AS_THE_INCIDENT;

    private String unitIds = "";
    private @Nullable Instant dueAt;
    private @Nullable Instant reportAt;
    private Instant requestedAt;

    @Embedded
    private StoredCitation clause;

    protected ResourceRequest() {}

    public ResourceRequest(long incidentId, Way way, String wording, String needs, Citation clause, Instant at) {
        this.incidentId = incidentId;
        this.way = way;
        this.wording = wording;
        this.stillNeeded = needs;
        this.clause = StoredCitation.of(clause);
        this.requestedAt = at;
    }

    /** For one that came in a report, and waits for a dispatcher to send it. */
    public void holdUnsent(String words) {
        asked = words;
    }

    /** Takes what the manual makes of it now, since the incident may have moved on while it waited. */
    public void takeUp(String wording, String needs) {
        this.asked = null;
        this.wording = wording;
        this.stillNeeded = needs;
    }

    public void formTeam(String designator, String leaderKind, String orders) {
        this.team = designator;
        this.leaderKind = leaderKind;
        this.orders = orders;
    }

    public void orderTo(String need, Reporting reporting) {
        this.need = need;
        this.reporting = reporting;
    }

    /** For when the incident's place, staging area or channels have changed. */
    public void reword(String orders) {
        this.orders = orders;
    }

    public void give(List<Long> units) {
        unitIds = units.stream().map(String::valueOf).collect(joining(" "));
    }

    public void planFor(Instant reportAt, Instant dueAt) {
        this.stage = Stage.PLANNED;
        this.reportAt = reportAt;
        this.dueAt = dueAt;
    }

    public void appointLeader(String designator) {
        leader = designator;
    }

    public void leaveOpenFor(String needs) {
        stage = Stage.OPEN;
        stillNeeded = needs;
    }

    public void markFilled() {
        stage = Stage.FILLED;
        stillNeeded = "[]";
    }

    public void cancel() {
        stage = Stage.CANCELLED;
    }

    public boolean outstanding() {
        return stage == Stage.PLANNED || stage == Stage.OPEN;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public Way way() {
        return way;
    }

    public String wording() {
        return wording;
    }

    public Stage stage() {
        return stage;
    }

    /** A JSON list of counts and kinds. */
    public String stillNeeded() {
        return stillNeeded;
    }

    /** The team's designator; empty for other requests. */
    public String team() {
        return team;
    }

    public @Nullable String leaderKind() {
        return leaderKind;
    }

    public @Nullable String leader() {
        return leader;
    }

    /** What a team is told: where to report, on which channels and to whom. */
    public String orders() {
        return orders;
    }

    /** How soon a team is needed, in the words that it is told. */
    public String need() {
        return need;
    }

    public Reporting reporting() {
        return reporting;
    }

    /** The ids of the units that a planned team has been given, or of those that have gone as single resources. */
    public List<Long> units() {
        return unitIds.isEmpty()
                ? List.of()
                : Stream.of(unitIds.split(" ")).map(Long::valueOf).toList();
    }

    public @Nullable Instant dueAt() {
        return dueAt;
    }

    public @Nullable Instant reportAt() {
        return reportAt;
    }

    public Instant requestedAt() {
        return requestedAt;
    }

    public Citation citation() {
        return clause.citation();
    }

    /** What it asks for, in the words of its way; absent once a dispatcher has sent it. */
    public @Nullable String asked() {
        return asked;
    }

    public boolean unsent() {
        return asked != null && outstanding();
    }

    /** For a merge: what it still lacks, asked for on the incident that remains. */
    public ResourceRequest copyFor(long incident) {
        ResourceRequest copy = new ResourceRequest(incident, way, wording, stillNeeded, citation(), requestedAt);
        copy.stage = stage;
        copy.asked = asked;
        copy.team = team;
        copy.leaderKind = leaderKind;
        copy.leader = leader;
        copy.orders = orders;
        copy.need = need;
        copy.reporting = reporting;
        copy.unitIds = unitIds;
        copy.dueAt = dueAt;
        copy.reportAt = reportAt;
        return copy;
    }
}

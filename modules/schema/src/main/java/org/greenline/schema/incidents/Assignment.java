package org.greenline.schema.incidents;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** A unit's time on an incident, from dispatch to release. Until the release it holds the unit and its crew. */
@Entity
public class Assignment extends IncidentRow {

    private long incidentId;
    private long unitId;
    private String designator;
    private Instant dispatchedAt;
    private @Nullable Instant enRouteAt;
    private @Nullable Instant stagedAt;
    private @Nullable Instant onSceneAt;
    private @Nullable Instant transportingAt;
    private @Nullable Instant atHospitalAt;
    private @Nullable Instant releasedAt;
    private @Nullable Long heldUnit;
    private @Nullable String heldCrew;
    private String team = "";
    private String channel = "";
    private String division = "";
    private boolean crewDoubted;
    private boolean beyondFirstAlarm;
    private boolean droppedOut;
    private String destination = "";
    private String disposition = "";
    private @Nullable Instant checkedAt;

    protected Assignment() {}

    public Assignment(long incidentId, long unitId, String designator, @Nullable String crew, Instant dispatchedAt) {
        this.incidentId = incidentId;
        this.unitId = unitId;
        this.designator = designator;
        this.dispatchedAt = dispatchedAt;
        this.heldUnit = unitId;
        this.heldCrew = crew;
    }

    public void post(String team, boolean beyondFirstAlarm) {
        this.team = team;
        this.beyondFirstAlarm = beyondFirstAlarm;
    }

    public void switchTo(String channel) {
        this.channel = channel;
    }

    public void workIn(String division) {
        this.division = division;
    }

    public void doubtCrew() {
        crewDoubted = true;
    }

    /** Keeps the first time of each status. The log has any later ones. */
    public void reach(UnitStatus status, Instant at) {
        correct(status, Objects.requireNonNullElse(reached(status), at));
    }

    /** Takes null for a status that the unit never reached. */
    public void correct(UnitStatus status, @Nullable Instant at) {
        switch (status) {
            case EN_ROUTE -> enRouteAt = at;
            case STAGED -> stagedAt = at;
            case ON_SCENE -> onSceneAt = at;
            case TRANSPORTING -> transportingAt = at;
            case AT_HOSPITAL -> atHospitalAt = at;
            default -> {}
        }
    }

    public @Nullable Instant reached(UnitStatus status) {
        return switch (status) {
            case EN_ROUTE -> enRouteAt;
            case STAGED -> stagedAt;
            case ON_SCENE -> onSceneAt;
            case TRANSPORTING -> transportingAt;
            case AT_HOSPITAL -> atHospitalAt;
            default -> null;
        };
    }

    /** A crew that has a patient was there, even if it never said so. */
    public boolean arrived() {
        return onSceneAt != null || transportingAt != null || atHospitalAt != null;
    }

    /** Leaves its place on the run card owed again. */
    public void dropOut() {
        droppedOut = true;
    }

    public void release(Instant at) {
        releasedAt = at;
        heldUnit = null;
        heldCrew = null;
    }

    /** Takes back a release that was a mistake. */
    public void rejoin(@Nullable String crew) {
        releasedAt = null;
        heldUnit = unitId;
        heldCrew = crew;
        droppedOut = false;
        disposition = "";
    }

    public void transportTo(String destination) {
        this.destination = destination;
    }

    public void endAs(String disposition) {
        this.disposition = disposition;
    }

    public void check(Instant at) {
        checkedAt = at;
    }

    /** For a merge: the same unit, with its times, on the incident that remains. */
    public Assignment copyFor(long incident) {
        Assignment copy = new Assignment(incident, unitId, designator, heldCrew, dispatchedAt);
        Stream.of(UnitStatus.values()).forEach(status -> copy.correct(status, reached(status)));
        copy.post(team, beyondFirstAlarm);
        copy.channel = channel;
        copy.division = division;
        copy.crewDoubted = crewDoubted;
        copy.destination = destination;
        copy.checkedAt = checkedAt;
        return copy;
    }

    /** Where it takes its patient; empty when that has not been said. */
    public String destination() {
        return destination;
    }

    /** How its part ended, such as "false alarm" or "Diverted to #12"; often empty. */
    public String disposition() {
        return disposition;
    }

    /** When a dispatcher last made sure of the crew. */
    public @Nullable Instant checkedAt() {
        return checkedAt;
    }

    public boolean droppedOut() {
        return droppedOut;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public long unitId() {
        return unitId;
    }

    /** What the unit was called at the time. */
    public String designator() {
        return designator;
    }

    public Instant dispatchedAt() {
        return dispatchedAt;
    }

    public @Nullable Instant releasedAt() {
        return releasedAt;
    }

    public @Nullable Long heldUnit() {
        return heldUnit;
    }

    public @Nullable String heldCrew() {
        return heldCrew;
    }

    /** The strike team or task force that it answers with; empty for none. */
    public String team() {
        return team;
    }

    /** Empty while it is on the incident's own channel. */
    public String channel() {
        return channel;
    }

    /** A division such as "A", or a group such as "Vent Group"; empty for none. */
    public String division() {
        return division;
    }

    /** Whether it has ever called a mayday here, or had no PAR. Only then need its release look for either. */
    public boolean crewDoubted() {
        return crewDoubted;
    }

    /** Whether it came on a further alarm or with a team, and so fills no line of the run card. */
    public boolean beyondFirstAlarm() {
        return beyondFirstAlarm;
    }

    /** Whether it fills a line of the run card. A released unit still does, unless it dropped out. */
    public boolean fillsRunCard() {
        return !beyondFirstAlarm && !droppedOut;
    }
}

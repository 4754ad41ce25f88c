package org.greenline.schema.incidents;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Objects;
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
    private boolean beyondFirstAlarm;
    private boolean droppedOut;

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

    /** Keeps the first time of each status. The log has any later ones. */
    public void reach(UnitStatus status, Instant at) {
        Instant first = Objects.requireNonNullElse(reached(status), at);
        switch (status) {
            case EN_ROUTE -> enRouteAt = first;
            case STAGED -> stagedAt = first;
            case ON_SCENE -> onSceneAt = first;
            case TRANSPORTING -> transportingAt = first;
            case AT_HOSPITAL -> atHospitalAt = first;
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

    public void dropOut() {
        droppedOut = true;
    }

    public void release(Instant at) {
        releasedAt = at;
        heldUnit = null;
        heldCrew = null;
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

    /** Whether it came on a further alarm or with a team, and so fills no line of the run card. */
    public boolean beyondFirstAlarm() {
        return beyondFirstAlarm;
    }

    /** Whether it fills a line of the run card. A released unit still does, unless it went out of service on the way. */
    public boolean fillsRunCard() {
        return !beyondFirstAlarm && !droppedOut;
    }
}

package org.greenline.allcall.muster;

import org.greenline.schema.resources.UnitStatus;

/** How far a place on an all-call has come. */
public enum Stage {
    GAP("Gap"),
    REQUESTED("Requested"),
    CONFIRMED("Confirmed"),
    DECLINED("Declined"),
    EN_ROUTE("En route"),
    AT_STAGING("At staging"),
    /** It said so on the staging event, and has yet to say whether it is at work. */
    ON_SCENE("On scene, not assigned"),
    ASSIGNED("Assigned"),
    RELEASED("Released");

    private final String label;

    Stage(String label) {
        this.label = label;
    }

    /** A unit's status is the one record of its progress, so a status given by radio moves it on here too. */
    public static Stage of(UnitStatus status) {
        return switch (status) {
            case REQUESTED -> REQUESTED;
            case CONFIRMED, DISPATCHED -> CONFIRMED;
            case EN_ROUTE -> EN_ROUTE;
            case STAGED -> AT_STAGING;
            case ON_SCENE, TRANSPORTING, AT_HOSPITAL -> ASSIGNED;
            case AVAILABLE, OUT_OF_SERVICE, CREW_AWAY -> RELEASED;
        };
    }

    public String label() {
        return label;
    }

    /** Whether it is at work, or may be. A stand-down does not release it. */
    public boolean stays() {
        return this == ASSIGNED || this == ON_SCENE;
    }

    public boolean holdsUnit() {
        return this != GAP && this != DECLINED && this != RELEASED;
    }
}

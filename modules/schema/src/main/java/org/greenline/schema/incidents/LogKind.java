package org.greenline.schema.incidents;

/** What a log entry records. */
public enum LogKind {
    OPENED,
    CALL,
    OVERRIDE,
    DISPATCH,
    SHORTFALL,
    STATUS,
    TYPE,
    LOCATION,
    REQUEST,
    RADIO,
    REPORT,
    NOTE,
    TASK,
    PAGE,
    CORRECTION,
    CLOSED,
    /** A caller's name or number, which stay out of what is sent to others. */
    CALLER,
    PRIORITY,
    HOLD,
    MERGE,
    REOPENED,
    CHECK,
    PREMISE,
    HANDOVER,
    MAYDAY,
    ROLL_CALL,
    /** An incident's name, or a unit's division or group. */
    ORGANISATION,
    BENCHMARK,
    PATIENTS,
    HOSPITAL,
    MUTUAL_AID;

    /** Whether a person wrote the entry. What the system recorded did happen, and cannot be struck through. */
    public boolean typedByHand() {
        return this == CALL || this == NOTE;
    }
}

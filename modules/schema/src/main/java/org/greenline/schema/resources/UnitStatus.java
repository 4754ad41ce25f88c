package org.greenline.schema.resources;

/** What a unit is doing, as the board shows it. */
public enum UnitStatus {
    AVAILABLE("Available", false),
    /** Held for an all-call until its agency answers. */
    REQUESTED("Requested", true),
    /** Its agency has said that it will come on an all-call. */
    CONFIRMED("Confirmed", true),
    DISPATCHED("Dispatched", true),
    EN_ROUTE("En route", true),
    STAGED("Staged", true),
    ON_SCENE("On scene", true),
    TRANSPORTING("Transporting", true),
    AT_HOSPITAL("At hospital", true),
    OUT_OF_SERVICE("Out of service", false),
    /** A cross-staffed vehicle whose crew is out on another. Follows from the crew's status; nobody sets it. */
    CREW_AWAY("Crew away", false);

    private final String label;
    private final boolean onIncident;

    UnitStatus(String label, boolean onIncident) {
        this.label = label;
        this.onIncident = onIncident;
    }

    public String label() {
        return label;
    }

    public boolean onIncident() {
        return onIncident;
    }
}

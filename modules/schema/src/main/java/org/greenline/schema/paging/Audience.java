package org.greenline.schema.paging;

/** Whom a recipient stands for, which decides the pages that it gets. */
public enum Audience {
    AGENCY("Agency"),
    STATION("Station"),
    UNIT("Unit"),
    ALL_CALL("All-call"),
    OUTSIDE("Outside party"),
    EVERY_PAGE("Every page");

    private final String label;

    Audience(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean inTheFleet() {
        return this == AGENCY || this == STATION || this == UNIT;
    }
}

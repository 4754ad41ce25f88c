package org.greenline.schema.resources;

/** What a known place is. A town is an area, so a call placed there is only roughly located. */
public enum PlaceKind {
    TOWN("Town"),
    HOSPITAL("Hospital"),
    SCHOOL("School"),
    PARK("Park"),
    BEACH("Beach"),
    AIRPORT("Airport"),
    LANDMARK("Landmark");

    private final String label;

    PlaceKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

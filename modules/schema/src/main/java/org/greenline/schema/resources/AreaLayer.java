package org.greenline.schema.resources;

/** What a boundary tells about the land inside it. */
public enum AreaLayer {
    /** Its agency, and perhaps its region. */
    RESPONSE("Response areas"),
    REGION("Regions"),
    SRA("State Responsibility Area"),
    /** Nothing: it is only drawn on the map. */
    OUTLINE("Map outlines");

    private final String label;

    AreaLayer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

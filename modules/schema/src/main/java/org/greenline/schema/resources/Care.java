package org.greenline.schema.resources;

/** The level of care that a unit's crew can give, lowest first. */
public enum Care {
    BASIC("BLS"),
    ADVANCED("ALS");

    private final String label;

    Care(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

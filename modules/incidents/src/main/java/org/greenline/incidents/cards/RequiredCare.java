package org.greenline.incidents.cards;

import org.greenline.guidelines.forms.Caption;
import org.greenline.schema.resources.Care;

/** The level of care that a need calls for. A higher level always meets it. */
public enum RequiredCare {
    @Caption("BLS is enough")
    BASIC(Care.BASIC),
    @Caption("ALS, or else BLS")
    ADVANCED(Care.ADVANCED),
    @Caption("ALS only")
    ADVANCED_ONLY(Care.ADVANCED);

    private final Care level;

    RequiredCare(Care level) {
        this.level = level;
    }

    public static RequiredCare of(Care level) {
        return level == Care.BASIC ? BASIC : ADVANCED;
    }

    public Care level() {
        return level;
    }

    /** As a file has it. */
    public String label() {
        return level.label() + (this == ADVANCED_ONLY ? " only" : "");
    }
}

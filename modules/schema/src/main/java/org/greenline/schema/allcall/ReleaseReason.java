package org.greenline.schema.allcall;

/** Why a unit left an all-call. */
public enum ReleaseReason {
    RELEASED("was released"),
    OUT_OF_SERVICE("went out of service"),
    DIVERTED("was diverted"),
    SWAPPED("was swapped out"),
    STOOD_DOWN("was stood down");

    private final String words;

    ReleaseReason(String words) {
        this.words = words;
    }

    /** Reads on from the unit's name. Every agency may read it. */
    public String words() {
        return words;
    }
}

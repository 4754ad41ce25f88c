package org.greenline.guidelines;

/** The status of a published revision at some instant. */
public enum Standing {
    APPROVED("Approved, not yet in force"),
    IN_FORCE("In force"),
    SUPERSEDED("Superseded");

    private final String words;

    Standing(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}

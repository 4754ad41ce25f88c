package org.greenline.schema.review;

import java.util.Locale;

/** The times that have a target. The usual ones are NFPA 1710's, but for processing; a total response is their sum. */
public enum ResponseInterval {
    PROCESSING("Call processing", 60),
    TURNOUT("Turnout", 80),
    TRAVEL("Travel", 240),
    RESPONSE("Total response", 380);

    private final String label;
    private final int usualTarget;

    ResponseInterval(String label, int usualTarget) {
        this.label = label;
        this.usualTarget = usualTarget;
    }

    public String label() {
        return label;
    }

    /** Its name in a form, and in JSON. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In seconds, until the centre sets its own. */
    public int usualTarget() {
        return usualTarget;
    }
}

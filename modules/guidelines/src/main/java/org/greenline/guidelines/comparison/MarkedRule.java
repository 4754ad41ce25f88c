package org.greenline.guidelines.comparison;

import org.greenline.guidelines.DisplayNames;

/** A rule in plain words, with what changed in them. */
public record MarkedRule(String kind, Wording words, boolean changed) {
    private static final int LONG = 80;
    private static final int LONG_EVEN_IF_CHANGED = 250;

    public String label() {
        return DisplayNames.of(kind);
    }

    /** Word lists and the like, which would bury the clause if they were shown unfolded. */
    public boolean lengthy() {
        return words.length() > (changed ? LONG_EVEN_IF_CHANGED : LONG);
    }
}

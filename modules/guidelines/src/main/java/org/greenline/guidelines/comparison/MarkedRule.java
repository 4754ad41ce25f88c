package org.greenline.guidelines.comparison;

/**
 * A rule in plain words, with what changed in them.
 *
 * @param label the plain name of its kind
 */
public record MarkedRule(String kind, String label, Wording words, boolean changed) {
    private static final int LONG = 80;
    private static final int LONG_EVEN_IF_CHANGED = 250;

    /** Word lists and the like, which would bury the clause if they were shown unfolded. */
    public boolean lengthy() {
        return words.length() > (changed ? LONG_EVEN_IF_CHANGED : LONG);
    }
}

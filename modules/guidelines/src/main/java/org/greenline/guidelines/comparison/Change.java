package org.greenline.guidelines.comparison;

/** What became of a clause between two editions. */
public enum Change {
    NONE,
    ADDED,
    REMOVED,
    CHANGED,
    /** It has a new number or place, and the same wording and rules. */
    RENUMBERED,
    /** One edition is held only in part, and the clause is not in that part. */
    UNKNOWN
}

package org.greenline.premises.matching;

/** Whether two locations are one premises. */
public enum Likeness {
    SAME,
    /** They agree as far as they go, but only one names its town or its street's type. */
    LIKELY,
    DIFFERENT
}

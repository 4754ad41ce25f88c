package org.greenline.guidelines.comparison;

/** Which of two compared texts a word belongs to. */
public enum Mark {
    KEPT,
    ADDED,
    REMOVED
}

package org.greenline.schema.guidelines;

/**
 * How far a revision has come. "In force" and "superseded" are not stored: they follow from the clock, so a revision
 * takes effect whether or not a server is running at that moment.
 */
public enum Stage {
    DRAFT,
    IN_REVIEW,
    APPROVED
}

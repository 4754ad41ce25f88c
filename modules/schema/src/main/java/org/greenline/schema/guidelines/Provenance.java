package org.greenline.schema.guidelines;

/** Whose words a revision holds. Readers are always told when they are not the centre's own. */
public enum Provenance {
    OFFICIAL,
    RESTATEMENT,
    SAMPLE
}

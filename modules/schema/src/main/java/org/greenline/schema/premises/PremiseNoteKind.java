package org.greenline.schema.premises;

/** What a premise note is about, in the order in which notes are shown. */
public enum PremiseNoteKind {
    HAZARD("Hazard"),
    /** Gate codes and keys. */
    ACCESS("Access"),
    INFORMATION("Information");

    private final String label;

    PremiseNoteKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

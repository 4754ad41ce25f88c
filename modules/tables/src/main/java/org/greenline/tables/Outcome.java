package org.greenline.tables;

/** What an import does with a row, in the order in which a report lists them. */
public enum Outcome {
    ERROR("Error"),
    SKIPPED("Skipped"),
    REMOVED("Removed"),
    CHANGED("Changed"),
    ADDED("New"),
    UNCHANGED("Unchanged");

    private final String label;

    Outcome(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

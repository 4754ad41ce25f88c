package org.greenline.schema.paging;

/** What a page is for. */
public enum PageKind {
    DISPATCH("Dispatch"),
    ALL_CALL("All-call"),
    STAND_DOWN("Stand-down"),
    TEST("Test");

    private final String label;

    PageKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether every agency is told, and not only those whose units it names. */
    public boolean countywide() {
        return this == ALL_CALL || this == STAND_DOWN;
    }
}

package org.greenline.schema.paging;

import java.util.List;

/** What a page is for. */
public enum PageKind {
    DISPATCH("Dispatch"),
    ALL_CALL("All-call"),
    STAND_DOWN("Stand-down"),
    TEST("Test"),
    MOVE("Move"),
    UPGRADE("Graver type"),
    CANCELLATION("Cancellation"),
    UPDATE("Update"),
    /** To the units of a planned team, which are not to go yet. Whoever gets their dispatches gets it. */
    ADVANCE_NOTICE("Advance notice");

    private final String label;

    PageKind(String label) {
        this.label = label;
    }

    /** Those that an admin chooses for each recipient. Its audience alone decides the others. */
    public static List<PageKind> optional() {
        return List.of(DISPATCH, MOVE, CANCELLATION, UPGRADE, UPDATE, TEST);
    }

    public static List<PageKind> onByDefault() {
        return List.of(DISPATCH, MOVE, CANCELLATION);
    }

    public String label() {
        return label;
    }

    /** Whether every agency is told, and not only those whose units it names. */
    public boolean countywide() {
        return this == ALL_CALL || this == STAND_DOWN;
    }

    /** Whether it tells units that were paged before what has changed. */
    public boolean followUp() {
        return this == MOVE || this == UPGRADE || this == CANCELLATION || this == UPDATE || this == ADVANCE_NOTICE;
    }
}

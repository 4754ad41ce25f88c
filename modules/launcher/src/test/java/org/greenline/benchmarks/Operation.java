package org.greenline.benchmarks;

/** What is timed, and the multiple of a floor that it should stay within. */
enum Operation {
    EMPTY("Empty request", null, 1),
    COMMIT("One-row commit", null, 1),
    DISPATCH("Create an incident and dispatch five units", COMMIT, 4),
    STATUS("Change a unit's status", COMMIT, 2),
    INCIDENTS("List open incidents", EMPTY, 4),
    UNITS("List all units", EMPTY, 4),
    ADVICE("Advice", EMPTY, 3),
    IDENTIFIER("Identifier", EMPTY, 3),
    ALARM("Fifth alarm", COMMIT, 25),
    ALL_CALL("All-call of seven regions", COMMIT, 25);

    final String words;
    final Operation floor;
    final int target;

    Operation(String words, Operation floor, int target) {
        this.words = words;
        this.floor = floor;
        this.target = target;
    }
}

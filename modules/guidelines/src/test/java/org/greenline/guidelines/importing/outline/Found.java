package org.greenline.guidelines.importing.outline;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Short ways to say what an import found. */
final class Found {
    private Found() {}

    static Outline in(String text) {
        return Outline.of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each clause's number and heading, with a dot for each level of depth. */
    static List<String> tree(Outline outline) {
        return outline.clauses().stream()
                .map(clause -> "·".repeat(clause.depth()) + (clause.number() + " " + clause.heading()).strip())
                .toList();
    }

    static String text(Outline outline, String number) {
        return outline.clauses().stream()
                .filter(clause -> clause.number().equals(number))
                .findFirst()
                .orElseThrow()
                .text();
    }
}

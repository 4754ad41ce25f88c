package org.greenline.access.edits;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import org.greenline.access.audit.Facts;
import org.greenline.access.audit.Facts.Difference;

/**
 * Something as a form showed it. The form sends this back with what was typed, and the desk compares it with the row,
 * which it has locked.
 *
 * @param entry only what the form can change, so that a sign-in or a unit's status is no conflict
 * @param facts the same in words, for the refusal
 */
public record AsShown<E extends Serializable>(E entry, Facts facts) implements Serializable {
    private static final int LONGEST_QUOTE = 120;

    public void requireStill(AsShown<E> now) {
        if (!entry.equals(now.entry)) {
            String changes = now.facts.since(facts).stream().map(AsShown::told).collect(joining());
            throw new StaleSave(
                    "Not saved. %s was changed after this screen showed it.%s".formatted(facts.name(), changes), now);
        }
    }

    private static String told(Difference change) {
        if (change.before().isEmpty()) {
            return " %s: %s was added.".formatted(change.label(), quoted(change.after()));
        }
        return change.after().isEmpty()
                ? " %s: %s was removed.".formatted(change.label(), quoted(change.before()))
                : " %s: %s became %s.".formatted(change.label(), quoted(change.before()), quoted(change.after()));
    }

    private static String quoted(String value) {
        String line = value.replace("\n", ", ");
        return "“" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + "”";
    }
}

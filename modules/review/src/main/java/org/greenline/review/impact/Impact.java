package org.greenline.review.impact;

import java.io.Serializable;
import java.util.List;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * What a change does to a period's calls and to the fleet. Kept as JSON, so it may only gain optional components. A
 * call counts once in each total, however many differences it has.
 *
 * @param retyped how many calls would get another type
 * @param reassigned how many would get another assignment from the run card of any type that they had
 * @param causes those that change the most first
 * @param designators why each designator that is valid now would stop being so
 * @param further absent if an earlier version ran the preview, as is {@code coverage}
 */
public record Impact(
        int calls,
        int retyped,
        int reassigned,
        List<Cause> causes,
        List<String> designators,
        @Nullable FurtherTotals further,
        @Nullable Coverage coverage) {
    public enum Aspect {
        TYPE("Type"),
        ASSIGNMENT("Assignment"),
        REQUEST("Request"),
        ALL_CALL("All-call");

        private final String label;

        Aspect(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** How many calls would differ in any way, in a request for more units, and in an all-call. */
    public record FurtherTotals(int affected, int requests, int allCalls) {}

    /** A clause, with the changes that it is responsible for. */
    public record Cause(Citation clause, String heading, List<Change> changes) {}

    public record Change(Aspect aspect, String was, String becomes, int calls, List<Example> examples)
            implements Serializable {}

    public record Example(long incident, String narrative) implements Serializable {}

    /** Its place in {@link #changes}. */
    public int placeOf(Change change) {
        return changes().indexOf(change);
    }

    /** Those of every cause in turn. */
    public List<Change> changes() {
        return causes.stream().flatMap(cause -> cause.changes().stream()).toList();
    }
}

package org.greenline.review.impact;

import java.util.List;
import org.greenline.kernel.Citation;

/**
 * What a draft changes for a period's calls and for the fleet. Kept as JSON, so it may only gain optional components.
 *
 * @param retyped how many calls would get another type
 * @param reassigned how many would get another first assignment
 * @param causes those that change the most first
 * @param designators why each designator that is valid now would stop being so
 */
public record Impact(int calls, int retyped, int reassigned, List<Cause> causes, List<String> designators) {
    public enum Aspect {
        TYPE,
        ASSIGNMENT
    }

    /** A clause, with the changes that it is responsible for. */
    public record Cause(Citation clause, String heading, List<Change> changes) {}

    public record Change(Aspect aspect, String was, String becomes, int calls, List<Example> examples) {}

    public record Example(long incident, String narrative) {}
}

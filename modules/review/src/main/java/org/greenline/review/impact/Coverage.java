package org.greenline.review.impact;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.kernel.Citation;

/**
 * What a preview's totals say nothing about. Kept as JSON, so it may only gain optional components.
 *
 * @param rulesChanged whether any rule that decides something was changed
 * @param refusedByBoth how many requests and all-calls could not be compared, as neither manual allows them
 */
public record Coverage(
        boolean rulesChanged, List<NotReplayed> notReplayed, List<Untested> untested, int refusedByBoth) {
    private static final int CLAUSES_NAMED = 6;

    /** A kind of rule that was changed, and that no replay claims. */
    public record NotReplayed(String kind, List<Citation> clauses) {
        public String where() {
            return labels(clauses);
        }
    }

    /**
     * Changed clauses to which no difference was traced.
     *
     * @param cases how many of the subject were replayed
     */
    public record Untested(ReplaySubject subject, int cases, List<Citation> clauses) {
        public String where() {
            return labels(clauses);
        }
    }

    static Coverage of(ChangedClauses changed, Map<ReplaySubject, Integer> cases, int refusedByBoth) {
        Map<String, List<Citation>> unclaimed = new LinkedHashMap<>();
        Map<ReplaySubject, Set<Citation>> untraced = new EnumMap<>(ReplaySubject.class);
        changed.kinds()
                .forEach((clause, kinds) -> kinds.forEach(kind -> {
                    ReplaySubject subject = ReplaySubject.claiming(kind).orElse(null);
                    if (subject == null) {
                        unclaimed.computeIfAbsent(kind, it -> new ArrayList<>()).add(clause);
                    } else if (!changed.traced(clause) || !cases.containsKey(subject)) {
                        untraced.computeIfAbsent(subject, it -> new LinkedHashSet<>())
                                .add(clause);
                    }
                }));
        return new Coverage(
                !changed.kinds().isEmpty(),
                unclaimed.entrySet().stream()
                        .map(it -> new NotReplayed(it.getKey(), it.getValue()))
                        .toList(),
                untraced.entrySet().stream()
                        .map(it -> new Untested(
                                it.getKey(), cases.getOrDefault(it.getKey(), 0), List.copyOf(it.getValue())))
                        .toList(),
                refusedByBoth);
    }

    private static String labels(List<Citation> clauses) {
        return clauses.stream().limit(CLAUSES_NAMED).map(Citation::label).collect(joining(", "))
                + (clauses.size() > CLAUSES_NAMED ? " and " + (clauses.size() - CLAUSES_NAMED) + " more" : "");
    }
}

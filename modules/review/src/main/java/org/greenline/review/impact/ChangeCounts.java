package org.greenline.review.impact;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.greenline.kernel.Citation;
import org.greenline.review.impact.Impact.Aspect;
import org.greenline.review.impact.Impact.Cause;
import org.greenline.review.impact.Impact.Change;
import org.greenline.review.impact.Impact.Example;

/** Counts changes by clause as they are found, and keeps a few differently worded calls as examples of each. */
final class ChangeCounts {
    record Shift(Aspect aspect, String was, String becomes) {}

    private static final class Count {
        int calls;
        final List<Example> examples = new ArrayList<>();
    }

    private static final int EXAMPLES = 3;
    private static final int EXCERPT = 200;

    private final Map<Citation, Map<Shift, Count>> counts = new LinkedHashMap<>();

    void add(Citation clause, Shift shift, RecordedCall call) {
        Count count =
                counts.computeIfAbsent(clause, it -> new LinkedHashMap<>()).computeIfAbsent(shift, it -> new Count());
        count.calls++;
        if (count.examples.size() < EXAMPLES) {
            String words = excerpt(call.narrative());
            if (count.examples.stream().noneMatch(it -> it.narrative().equals(words))) {
                count.examples.add(new Example(call.incident(), words));
            }
        }
    }

    int calls(Aspect aspect) {
        return counts.values().stream()
                .flatMap(shifts -> shifts.entrySet().stream())
                .filter(it -> it.getKey().aspect() == aspect)
                .mapToInt(it -> it.getValue().calls)
                .sum();
    }

    List<Cause> causes(Function<Citation, String> headings) {
        return counts.entrySet().stream()
                .map(it -> new Cause(it.getKey(), headings.apply(it.getKey()), changes(it.getValue())))
                .sorted(comparingInt(cause ->
                        -cause.changes().stream().mapToInt(Change::calls).sum()))
                .toList();
    }

    private static List<Change> changes(Map<Shift, Count> shifts) {
        List<Change> changes = new ArrayList<>();
        shifts.forEach((shift, count) ->
                changes.add(new Change(shift.aspect(), shift.was(), shift.becomes(), count.calls, count.examples)));
        changes.sort(comparingInt(change -> -change.calls()));
        return changes;
    }

    private static String excerpt(String narrative) {
        return narrative.codePointCount(0, narrative.length()) <= EXCERPT
                ? narrative
                : narrative.substring(0, narrative.offsetByCodePoints(0, EXCERPT)) + "…";
    }
}

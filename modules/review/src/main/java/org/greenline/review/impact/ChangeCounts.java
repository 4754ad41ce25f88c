package org.greenline.review.impact;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.greenline.kernel.Citation;
import org.greenline.review.impact.Impact.Aspect;
import org.greenline.review.impact.Impact.Cause;
import org.greenline.review.impact.Impact.Change;
import org.greenline.review.impact.Impact.Example;

/** Lists the calls of each difference, by clause, as they are found. All of one call's differences come together. */
final class ChangeCounts {
    record Shift(Aspect aspect, String was, String becomes) {}

    private static final class Calls {
        final List<Long> incidents = new ArrayList<>();
        final List<Example> examples = new ArrayList<>();

        void add(RecordedCall call) {
            if (!incidents.isEmpty() && incidents.get(incidents.size() - 1) == call.incident()) {
                return;
            }
            incidents.add(call.incident());
            if (examples.size() < EXAMPLES) {
                String words = excerpt(call.narrative());
                if (examples.stream().noneMatch(it -> it.narrative().equals(words))) {
                    examples.add(new Example(call.incident(), words));
                }
            }
        }
    }

    private static final int EXAMPLES = 3;
    private static final int EXCERPT = 200;

    private final Map<Citation, Map<Shift, Calls>> found = new LinkedHashMap<>();
    private final Map<Aspect, Calls> byAspect = new EnumMap<>(Aspect.class);
    private final Calls affected = new Calls();

    void add(Citation clause, Shift shift, RecordedCall call) {
        found.computeIfAbsent(clause, it -> new LinkedHashMap<>())
                .computeIfAbsent(shift, it -> new Calls())
                .add(call);
        byAspect.computeIfAbsent(shift.aspect(), it -> new Calls()).add(call);
        affected.add(call);
    }

    int calls() {
        return affected.incidents.size();
    }

    int calls(Aspect aspect) {
        return byAspect.getOrDefault(aspect, new Calls()).incidents.size();
    }

    List<Cause> causes(Function<Citation, String> headings) {
        return found.entrySet().stream()
                .map(it -> new Cause(it.getKey(), headings.apply(it.getKey()), changes(it.getValue())))
                .sorted(comparingInt(cause ->
                        -cause.changes().stream().mapToInt(Change::calls).sum()))
                .toList();
    }

    /** In the order of {@link Impact#changes}. */
    List<List<Long>> incidents(List<Cause> causes) {
        return causes.stream()
                .flatMap(cause -> cause.changes().stream()
                        .map(it -> found.getOrDefault(cause.clause(), Map.of())
                                .getOrDefault(new Shift(it.aspect(), it.was(), it.becomes()), new Calls())
                                .incidents))
                .toList();
    }

    private static List<Change> changes(Map<Shift, Calls> shifts) {
        List<Change> changes = new ArrayList<>();
        shifts.forEach((shift, calls) -> changes.add(
                new Change(shift.aspect(), shift.was(), shift.becomes(), calls.incidents.size(), calls.examples)));
        changes.sort(comparingInt(change -> -change.calls()));
        return changes;
    }

    static String excerpt(String narrative) {
        return narrative.codePointCount(0, narrative.length()) <= EXCERPT
                ? narrative
                : narrative.substring(0, narrative.offsetByCodePoints(0, EXCERPT)) + "…";
    }
}

package org.greenline.eventtypes.checks;

import static java.util.stream.Collectors.groupingBy;
import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;

/** Finds facts that depend on themselves. Each fact is worked out once, so one of their rules would be tried too early. */
final class CircleCheck {
    private CircleCheck() {}

    static List<Finding> of(Manual manual) {
        Map<String, List<Inference>> byFact =
                manual.rules(Inference.KIND).stream().map(Cited::rule).collect(groupingBy(Inference::fact));
        Set<String> reported = new HashSet<>();
        return manual.rules(Inference.KIND).stream()
                .filter(it -> dependsOnItself(it.rule(), byFact)
                        && reported.add(it.rule().fact()))
                .map(it -> warning(
                        "“%s” depends on itself through other facts, so its rules may not apply as they read."
                                .formatted(it.rule().fact()),
                        it.citation()))
                .toList();
    }

    private static boolean dependsOnItself(Inference rule, Map<String, List<Inference>> byFact) {
        Set<String> needed = new HashSet<>();
        Deque<Inference> toFollow = new ArrayDeque<>(List.of(rule));
        while (!toFollow.isEmpty()) {
            Inference next = toFollow.remove();
            Stream.of(next.all(), next.any(), next.unless())
                    .flatMap(List::stream)
                    .filter(needed::add)
                    .forEach(fact -> toFollow.addAll(byFact.getOrDefault(fact, List.of())));
        }
        return needed.contains(rule.fact());
    }
}

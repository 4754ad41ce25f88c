package org.greenline.incidents.cards.checks;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greenline.eventtypes.TakenCalls;
import org.greenline.eventtypes.TakenCalls.Taken;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.kernel.EventCode;

/** Warns of new criteria that would take calls from a type which gets more help. */
final class TakenCallCheck {

    private static final int QUOTED = 3;

    private TakenCallCheck() {}

    static List<Finding> of(Manual published, Manual drafted) {
        Gravity gravity = new Gravity(drafted, null);
        List<Finding> findings = new ArrayList<>();
        TakenCalls.newCriteria(published, drafted).forEach(criterion -> {
            Set<EventCode> losers = new HashSet<>();
            List<Taken> taken = TakenCalls.by(criterion.rule(), published, drafted).stream()
                    .filter(it -> gravity.isLesser(it.becomes(), it.was()) && losers.add(it.was()))
                    .sorted(comparingInt(it -> -gravity.size(it.was())))
                    .toList();
            if (!taken.isEmpty()) {
                findings.add(Finding.warning(inWords(taken.get(0).becomes(), taken), criterion.citation()));
            }
        });
        return findings;
    }

    private static String inWords(EventCode taker, List<Taken> taken) {
        String quoted = taken.stream()
                .limit(QUOTED)
                .map(it -> "“" + it.call() + "” from " + it.was())
                .collect(joining("; "));
        String others = taken.stream().skip(QUOTED).map(it -> it.was().text()).collect(joining(", "));
        return "%s would take calls from types that get more help: %s%s. Unless that is meant, narrow its criterion, or make it give way."
                .formatted(taker, quoted, others.isEmpty() ? "" : "; and others from " + others);
    }
}

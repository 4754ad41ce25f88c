package org.greenline.training.planning;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.training.Drill;
import org.greenline.training.PracticeCall;

/** The drills of a manual's history. Remembers each change's calls, since published revisions never alter. */
public final class DrillSchedule {
    private record Step(Instant at, Map<String, Integer> from, Map<String, Integer> to) {}

    private final Map<Step, List<PracticeCall>> planned = new ConcurrentHashMap<>();

    /** One for each of the instants at which an answer changes, newest first. */
    public List<Drill> drills(ManualHistory history, List<Instant> changes, Instant now) {
        return changes.stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(at -> drill(history, at, now))
                .filter(drill -> !drill.calls().isEmpty())
                .toList();
    }

    private Drill drill(ManualHistory history, Instant at, Instant now) {
        Manual before = history.asOf(at.minusNanos(1));
        Manual after = history.asOf(at);
        // Copies, so that the rules compiled for past manuals are not kept.
        List<PracticeCall> calls = planned.computeIfAbsent(
                new Step(at, before.revisions(), after.revisions()),
                step -> new DrillPlanner(new Manual(before.editions()), new Manual(after.editions()), at).calls());
        Manual rules = rulesOf(history, at, now);
        return new Drill(
                at,
                after.editions().stream()
                        .filter(edition -> edition.effectiveAt().equals(at))
                        .toList(),
                calls,
                calls.stream().filter(call -> call.holdsUnder(rules)).toList());
    }

    /** The manual that a drill is worked under: its own until it takes effect, and from then on the one in force. */
    public static Manual rulesOf(ManualHistory history, Instant effectiveAt, Instant now) {
        return history.asOf(effectiveAt.isAfter(now) ? effectiveAt : now);
    }
}

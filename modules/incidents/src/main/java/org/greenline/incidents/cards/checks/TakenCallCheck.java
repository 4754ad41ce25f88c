package org.greenline.incidents.cards.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.TakenCalls;
import org.greenline.eventtypes.TakenCalls.Taken;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.kernel.EventCode;

/** Warns of new criteria that would take calls from a type which gets more help. */
final class TakenCallCheck {

    private TakenCallCheck() {}

    static List<Finding> of(Manual published, Manual drafted) {
        Gravity gravity = new Gravity(drafted, null);
        Map<List<EventCode>, Finding> findings = new LinkedHashMap<>();
        TakenCalls.newCriteria(published, drafted).forEach(criterion -> {
            for (Taken taken : TakenCalls.by(criterion.rule(), published, drafted)) {
                if (gravity.isLesser(taken.becomes(), taken.was())) {
                    findings.putIfAbsent(List.of(taken.becomes(), taken.was()), Finding.warning(
                            "%s would take calls such as “%s” from %s, which gets more help. Unless that is meant, make its criterion give way to %3$s."
                                    .formatted(taken.becomes(), taken.call(), taken.was()), criterion.citation()));
                }
            }
        });
        return List.copyOf(findings.values());
    }
}

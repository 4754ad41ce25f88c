package org.greenline.incidents.tasks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.incidents.channels.Briefings;
import org.greenline.incidents.commands.Decision;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;

/** What is still to do on an incident that is merged into another. */
public final class MergedTasks {

    /** These tell of the place, the type and the channels that the merge replaces. */
    private static final Set<String> OUTDATED = Set.of(UrgentTasks.MOVED, UrgentTasks.RETYPED, Briefings.TOPIC);

    private MergedTasks() {}

    /** The copies have no topic, since most topics count the calls, notes or reports of their own incident. */
    public static void carryOver(Decision decision, Incident from, Incident into) {
        StagingTasks.merged(decision, from, into);
        Set<String> there = Tasks.outstanding(decision, into.id()).stream()
                .map(IncidentTask::wording)
                .collect(toSet());
        for (IncidentTask task : Tasks.outstanding(decision, from.id())) {
            Optional<EventCode> upgrade = UpgradeAdvice.among(List.of(task));
            if (upgrade.isPresent()) {
                if (Gravity.at(decision.manual(), into).isGraver(upgrade.get(), into.type())) {
                    UpgradeAdvice.raise(
                            decision, into, upgrade.get(), requireNonNullElse(task.citation(), into.typeClause()));
                }
            } else if (!OUTDATED.contains(task.topic()) && !there.contains(task.wording())) {
                IncidentTask copy = Tasks.raise(decision, into.id(), "", task.wording(), task.citation());
                if (task.urgent()) {
                    copy.putFirst();
                }
            }
        }
    }

    /** For tasks whose topic means the same on any incident. Comes before {@link #carryOver}, which then passes them over. */
    public static void carryWithTopic(Decision decision, Incident from, Incident into, String topicStart) {
        Tasks.outstanding(decision, from.id()).stream()
                .filter(task -> task.topic().startsWith(topicStart))
                .forEach(task -> Tasks.raiseUrgent(decision, into.id(), task.topic(), task.wording(), task.citation()));
    }
}

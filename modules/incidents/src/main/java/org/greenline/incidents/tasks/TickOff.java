package org.greenline.incidents.tasks;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.schema.incidents.IncidentTask;
import org.jspecify.annotations.Nullable;

/** Ticks off a task, by default the oldest that is still to do, and gives its wording. */
public record TickOff(long incident, @Nullable Long task) implements IncidentCommand<String> {

    @Override
    public String decide(Decision decision) {
        List<IncidentTask> tasks = decision.rowsOn(decision.incident(incident).id(), IncidentTask.class);
        IncidentTask meant = task == null
                ? tasks.stream()
                        .filter(it -> !it.done())
                        .findFirst()
                        .orElseThrow(() -> new Conflict("Incident #" + incident + " has nothing to do."))
                : tasks.stream()
                        .filter(it -> task.equals(it.id()))
                        .findFirst()
                        .orElseThrow(() -> new NotFound("Incident #" + incident + " has no task " + task + "."));
        if (task == null && !Tasks.inOrder(tasks).get(0).equals(meant)) {
            decision.askFirst("Would tick off the oldest task, not the urgent one at the top: " + meant.wording());
        } else if (task == null) {
            // Two people who heard one task done would otherwise tick off two.
            tasks.stream()
                    .filter(it -> wasJustDoneByAnother(decision, it))
                    .forEach(it -> decision.askFirst("%s has just ticked off “%s” Would tick off the next too: %s"
                            .formatted(it.doneBy(), it.wording(), meant.wording())));
        }
        Tasks.tickOff(decision, meant);
        decision.answer("Done: " + meant.wording());
        return meant.wording();
    }

    private static boolean wasJustDoneByAnother(Decision decision, IncidentTask task) {
        Instant doneAt = task.doneAt();
        return doneAt != null
                && doneAt.isAfter(decision.when().minus(Duration.ofMinutes(1)))
                && !task.doneBy().isEmpty()
                && !task.doneBy().equals(decision.who());
    }
}

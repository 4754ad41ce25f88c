package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.tasks.JoinedTask;
import org.greenline.incidents.tasks.LikeTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.TickOffJoined;

/** The service that gives an incident's tasks with the like ones joined, and ticks those off together. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class TaskDesk {

    @Inject
    Applier applier;

    /** Most urgent first. A closed incident has none. */
    @RolesAllowed(STAFF)
    public List<JoinedTask> toDo(long id) {
        Snapshot now = applier.snapshot();
        if (now.incident(id).closedAt() != null) {
            return List.of();
        }
        return LikeTasks.join(Tasks.outstanding(now, id).stream()
                .map(it -> new LikeTasks.ToDo(it.id(), it.topic(), it.wording(), it.citation(), it.urgent()))
                .toList());
    }

    public void tickOff(long id, List<Long> tasks) {
        applier.apply(new TickOffJoined(id, List.copyOf(tasks)));
    }
}

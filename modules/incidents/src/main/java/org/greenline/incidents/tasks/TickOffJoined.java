package org.greenline.incidents.tasks;

import java.util.List;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;

/** Ticks off exactly the tasks that were shown as one. A like task that has arrived since is still to do. */
public record TickOffJoined(long incident, List<Long> tasks) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        tasks.stream().distinct().forEach(task -> new TickOff(incident, task).decide(decision));
        return NoResult.DONE;
    }
}

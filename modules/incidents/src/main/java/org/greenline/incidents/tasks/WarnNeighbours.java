package org.greenline.incidents.tasks;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.nearby.Vicinity;

/** Raises a staging task on each open incident at or near a violent one. */
record WarnNeighbours(long incident) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(neighbours(lookup));
    }

    @Override
    public NoResult decide(Decision decision) {
        neighbours(decision).stream()
                .map(decision::incident)
                .filter(other -> other.closedAt() == null)
                .forEach(other -> StagingTasks.besideViolence(decision, other, List.of(incident)));
        return NoResult.DONE;
    }

    private List<Long> neighbours(IdLookup at) {
        return at.openIncidents().stream()
                .filter(it -> it.id() == incident)
                .flatMap(it -> Vicinity.likelyDuplicates(at, it.location(), it.type()).stream())
                .filter(id -> id != incident)
                .toList();
    }
}

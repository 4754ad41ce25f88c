package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;

/**
 * Puts units or task forces to work, on the all-call that stands on an incident or a staging event.
 *
 * @param work what they are assigned to; may be empty
 */
public record AssignAllCallUnits(long incident, List<String> names, String work) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return AllCallSteps.scope(lookup, AllCallSteps.standingOn(lookup, incident));
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return Assignments.unitsOn(snapshot, snapshot.scopeOf(this));
    }

    @Override
    public NoResult decide(Decision decision) {
        return new AdvanceUnits(AllCallSteps.standingOn(decision, incident), names, Stage.ASSIGNED, work)
                .decide(decision);
    }
}

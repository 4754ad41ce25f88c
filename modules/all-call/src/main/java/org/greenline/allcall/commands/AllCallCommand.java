package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;

/** A command that locks the incident and the staging event of the all-call that it names. */
interface AllCallCommand<R> extends Command<R> {

    long allCall();

    @Override
    default LockScope scope(IdLookup lookup) {
        return AllCallSteps.scope(lookup, allCall());
    }

    /** Those on its incident and its staging event, whether the all-call brought them or not. */
    @Override
    default List<Long> units(Snapshot snapshot) {
        return Assignments.unitsOn(snapshot, snapshot.scopeOf(this));
    }
}

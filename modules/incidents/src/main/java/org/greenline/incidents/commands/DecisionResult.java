package org.greenline.incidents.commands;

import java.util.function.Consumer;
import org.greenline.resources.StatusTable;
import org.greenline.schema.database.StoredRow;

/** A command's decision, and its result. */
public record DecisionResult<R>(R result, Decision decision) {

    /** Decides, and refuses any change of status that the table does not allow. */
    public static <R> DecisionResult<R> of(Command<R> command, Snapshot snapshot, Consumer<StoredRow> numbering) {
        Decision decision = new Decision(snapshot, numbering);
        R result = command.decide(decision);
        decision.consequences().forEach(it -> it.decided(decision));
        for (StateChange.StatusSet set : decision.changes(StateChange.StatusSet.class)) {
            if (!set.correction()) {
                set.units().forEach(unit -> StatusTable.require(unit.designator(), unit.status(), set.to()));
            }
        }
        return new DecisionResult<>(result, decision);
    }

    /** What would be done. */
    public static <R> DecisionResult<R> preview(Command<R> command, Snapshot snapshot) {
        return of(command, snapshot, row -> {});
    }
}

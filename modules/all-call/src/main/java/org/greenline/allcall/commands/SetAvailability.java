package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;

/** An agency puts an idle unit in or out of service. No refusal says where the unit is, or why. */
public record SetAvailability(long unit, boolean available) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.NONE;
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return List.of(unit);
    }

    @Override
    public NoResult decide(Decision decision) {
        UnitView it = decision.unit(unit);
        if (it.status().onIncident()) {
            throw new Conflict(it.designator()
                    + (it.status() == UnitStatus.REQUESTED
                            ? " is requested on an all-call. Confirm or decline it first."
                            : " is committed. Only dispatch can release it."));
        }
        if (available == (it.status() == UnitStatus.OUT_OF_SERVICE)) {
            ReportStatus.record(decision, it, null, available ? UnitStatus.AVAILABLE : UnitStatus.OUT_OF_SERVICE);
        }
        return NoResult.DONE;
    }
}

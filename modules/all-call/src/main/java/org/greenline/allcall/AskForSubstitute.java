package org.greenline.allcall;

import java.util.List;
import org.greenline.allcall.muster.Slot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Asks for the unit named or, with none, the one suggested. Only its own agency is paged. */
record AskForSubstitute(long allCall, long gap, @Nullable String designator) implements AllCallCommand<Done> {

    @Override
    public List<Long> units(Snapshot snapshot) {
        return Callout.wholeFleet(snapshot);
    }

    @Override
    public Done decide(Decision decision) {
        Callout callout = Callout.standing(decision, allCall);
        Situation at = callout.situation();
        Slot slot = at.muster().slots().stream()
                .filter(it -> it.id() == gap)
                .findFirst()
                .orElseThrow(() -> new NotFound("All-call " + allCall + " has no gap " + gap + "."));
        if (!slot.isGap()) {
            throw new Conflict("That gap is already filled, so it needs no substitute.");
        }
        UnitView unit = designator == null || designator.isBlank()
                ? at.muster().substitutes().get(slot)
                : decision.unit(decision.unitCalled("unit", designator));
        if (unit == null) {
            throw new Conflict("No similar unit in the county is available. Name another.");
        }
        if (!StatusTable.allows(unit.status(), UnitStatus.REQUESTED)) {
            throw new Conflict(
                    unit.designator() + " is not available: " + unit.status().label() + ".");
        }
        decision.edit(decision.part(AllCallFiles.class).slot(gap)).markReplaced();
        callout.request(
                List.of(at.muster().standIn(slot, unit)),
                PageKind.DISPATCH,
                at.broadcast().substitute(unit.designator().text()),
                at.rules().firstWave().citation());
        return Done.DONE;
    }
}

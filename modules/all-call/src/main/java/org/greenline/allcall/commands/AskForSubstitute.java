package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/** Asks for the unit named or, with none, the one suggested. Only its own agency is paged. */
public record AskForSubstitute(
        long allCall, long gap, @Nullable String designator) implements AllCallCommand<NoResult> {

    @Override
    public List<Long> units(Snapshot snapshot) {
        return AllCallSteps.wholeFleet(snapshot);
    }

    @Override
    public NoResult decide(Decision decision) {
        AllCallSteps steps = AllCallSteps.standing(decision, allCall);
        AllCallSituation at = steps.situation();
        Slot slot = at.filler().slots().stream()
                .filter(it -> it.id() == gap)
                .findFirst()
                .orElseThrow(() -> new NotFound("All-call " + allCall + " has no gap " + gap + "."));
        if (!slot.isGap()) {
            throw new Conflict("That gap is already filled, so it needs no substitute.");
        }
        UnitView unit = designator == null || designator.isBlank()
                ? at.filler().substitutes().get(slot)
                : decision.unit(decision.unitCalled("unit", designator));
        if (unit == null) {
            throw new Conflict("No similar unit in the county is available. Name another.");
        }
        Substitutes.request(steps, at, slot, unit);
        return NoResult.DONE;
    }
}

package org.greenline.allcall.commands;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;

/**
 * Asks for a unit for a gap that is named as it is on the air.
 *
 * @param place a task force, for its first gap that suits the unit; or the unit that has left
 */
public record NameSubstitute(String designator, String place) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return AllCallSteps.scope(lookup, allCall(lookup));
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return List.of(snapshot.unitCalled("unit", designator));
    }

    @Override
    public NoResult decide(Decision decision) {
        AllCallSteps steps = AllCallSteps.standing(decision, allCall(decision));
        AllCallSituation at = steps.situation();
        UnitView unit = decision.unit(decision.unitCalled("unit", designator));
        Predicate<Slot> named = isTaskForce(decision)
                ? slot -> slot.taskForce().equals(team().replaceFirst("-\\d+$", ""))
                : slot -> slot.unit() != null && slot.unit().id() == decision.unitCalled("for", place);
        Slot gap = at.filler().slots().stream()
                .filter(Slot::isGap)
                .filter(named)
                .min(comparing((Slot slot) -> !at.filler().suits(unit, slot)).thenComparing(Slot::leader))
                .orElseThrow(() ->
                        new Conflict("All-call %d has no gap for %s. To replace a unit that is still on it, swap them."
                                .formatted(steps.call().id(), team())));
        Substitutes.request(steps, at, gap, unit);
        return NoResult.DONE;
    }

    private long allCall(IdLookup lookup) {
        AllCallQueries queries = lookup.part(AllCallQueries.class);
        return queries.standingWithTaskForce(team())
                .or(() -> queries.lastToAskFor(lookup.unitCalled("for", place)))
                .orElseThrow(() -> new Conflict(team() + " has not been requested on an all-call."));
    }

    private boolean isTaskForce(IdLookup lookup) {
        return lookup.part(AllCallQueries.class).standingWithTaskForce(team()).isPresent();
    }

    private String team() {
        return place.replace(" ", "").toUpperCase(Locale.ROOT);
    }
}

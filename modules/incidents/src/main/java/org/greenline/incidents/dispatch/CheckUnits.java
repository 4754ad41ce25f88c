package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Records that the dispatcher has made sure of these crews, which starts their timers again.
 *
 * @param on the incident that they are expected on; absent for any
 */
public record CheckUnits(List<String> named, @Nullable Long on) implements Command<List<String>> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.holdersOf(lookup.unitsCalled(Assignments.FIELD, named));
    }

    @Override
    public List<String> decide(Decision decision) {
        List<UnitView> units = Assignments.atLeastOne(decision.units(decision.unitsCalled(Assignments.FIELD, named)));
        check(
                decision,
                units.stream()
                        .map(unit -> Assignments.required(decision, unit, on))
                        .toList());
        return units.stream().map(Assignments::name).toList();
    }

    public static void check(Decision decision, List<Assignment> held) {
        held.forEach(it -> decision.edit(it).check(decision.when()));
        held.stream()
                .map(Assignment::incidentId)
                .distinct()
                .forEach(id -> decision.log(
                        id,
                        LogKind.CHECK,
                        "Checked on " + names(held.stream().filter(it -> it.incidentId() == id)) + ": OK."));
        decision.answer(names(held.stream()) + ": OK. The timer starts again.");
    }

    private static String names(Stream<Assignment> held) {
        return held.map(Assignment::designator).collect(joining(", "));
    }
}

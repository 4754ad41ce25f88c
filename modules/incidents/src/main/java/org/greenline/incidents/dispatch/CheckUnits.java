package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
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
        List<Assignment> held = held(decision, named, on);
        check(decision, held);
        return held.stream().map(Assignment::designator).toList();
    }

    /** Refuses a unit that is on no incident, or on another than the one given. */
    public static List<Assignment> held(Decision decision, List<String> named, @Nullable Long on) {
        return Assignments.atLeastOne(decision.units(decision.unitsCalled(Assignments.FIELD, named))).stream()
                .map(unit -> Assignments.required(decision, unit, on))
                .toList();
    }

    public static void check(Decision decision, List<Assignment> held) {
        restartTimers(decision, held);
        held.stream()
                .map(Assignment::incidentId)
                .distinct()
                .forEach(id -> decision.log(
                        id,
                        LogKind.CHECK,
                        "Checked on " + names(held.stream().filter(it -> it.incidentId() == id)) + ": OK."));
        decision.answer(names(held.stream()) + ": OK. The timer starts again.");
    }

    /** For crews that have been heard from in some other way, which the caller logs. */
    public static void restartTimers(Decision decision, List<Assignment> held) {
        held.forEach(it -> decision.edit(it).check(decision.when()));
    }

    /** For a mayday, or a crew with no PAR. The caller logs it. */
    public static void doubtCrews(Decision decision, List<Assignment> held) {
        held.forEach(it -> decision.edit(it).doubtCrew());
    }

    private static String names(Stream<Assignment> held) {
        return held.map(Assignment::designator).collect(joining(", "));
    }
}

package org.greenline.incidents.organisation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Phrasing;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Gives units or teams a division or a group, or takes theirs away.
 *
 * @param division as {@link Divisions#meant} reads it
 * @param on the incident that they are expected on; absent for any
 */
public record AssignDivision(
        List<String> named,
        @Nullable String division,
        @Nullable Long on) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.holdersOf(lookup.unitsCalled(Assignments.FIELD, named));
    }

    @Override
    public NoResult decide(Decision decision) {
        String name = Divisions.meant(decision.manual(), division);
        List<Assignment> held = CheckUnits.held(decision, named, on);
        List<Long> incidents =
                held.stream().map(Assignment::incidentId).distinct().toList();
        if (incidents.size() > 1) {
            throw new Conflict("Those units are on different incidents: "
                    + Phrasing.allOf(incidents.stream().map(id -> "#" + id).toList()) + ".");
        }
        long incident = decision.openIncident(incidents.get(0)).id();
        String text = wording(held, name);
        if (isUnheardOf(decision, incident, name)) {
            // "E1 group needs water" is radio traffic.
            decision.askFirst("#" + incident + " has no " + Divisions.title(name) + " yet. Would log: " + text);
        }
        assign(decision, held, name);
        decision.answer(text);
        return NoResult.DONE;
    }

    /** For units of one incident that are given work in words, which may name a division or a group. */
    public static void ifNamedIn(Decision decision, List<Assignment> held, String work) {
        if (work.length() <= Divisions.LONGEST_TYPED && work.matches("(?i)(?:div|division|group) \\S+|.+ group")) {
            assign(decision, held, Divisions.meant(decision.manual(), work));
        }
    }

    private static void assign(Decision decision, List<Assignment> held, String name) {
        if (held.stream().anyMatch(it -> !it.division().equals(name))) {
            held.forEach(it -> decision.edit(it).workIn(name));
            decision.log(held.get(0).incidentId(), LogKind.ORGANISATION, wording(held, name));
        }
    }

    private static String wording(List<Assignment> held, String name) {
        return held.stream().map(Assignment::designator).collect(joining(", "))
                + (name.isEmpty() ? ": no division or group." : " to " + Divisions.title(name) + ".");
    }

    private static boolean isUnheardOf(Decision decision, long incident, String name) {
        return !Divisions.isPlain(name)
                && !Divisions.usual(decision.manual()).contains(name)
                && decision.rowsOn(incident, Assignment.class).stream()
                        .noneMatch(it -> it.division().equals(name));
    }
}

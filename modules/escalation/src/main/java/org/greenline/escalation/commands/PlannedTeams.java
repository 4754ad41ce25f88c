package org.greenline.escalation.commands;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.greenline.incidents.AdvanceNotice;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.incidents.LogKind;

/**
 * A planned team's units, between being paged ahead and being sent. They stay available, since calls come in meanwhile,
 * and are paged again whenever what they were told no longer holds.
 */
final class PlannedTeams {

    private PlannedTeams() {}

    /** Pages the units, which are or will be the team's, with its present orders. */
    static void page(Decision decision, ResourceRequest request, List<UnitView> units, String news) {
        String leader = TeamUnits.given(request, decision.fleet()).stream()
                .filter(unit -> unit.kind().equals(request.leaderKind()))
                .findFirst()
                .map(unit -> " Leader: " + unit.designator() + ".")
                .orElse("");
        tell(
                decision,
                request,
                units,
                "%sYou are planned for %s. %s: %s.%s Stay in service until you are dispatched."
                        .formatted(news, request.team(), request.wording(), request.orders(), leader));
    }

    /**
     * Leaves the team with no units given, and tells them, apart from those that are going.
     *
     * @param what reads on from the team's designator
     */
    static void dismiss(Decision decision, ResourceRequest request, List<UnitView> going, String what) {
        if (request.team().isEmpty() || request.units().isEmpty()) {
            return;
        }
        List<UnitView> left = TeamUnits.given(request, decision.fleet()).stream()
                .filter(unit -> going.stream().noneMatch(it -> it.id() == unit.id()))
                .toList();
        decision.edit(request).give(List.of());
        callOff(decision, request, left, what);
    }

    static void callOff(Decision decision, ResourceRequest request, List<UnitView> units, String what) {
        if (!units.isEmpty()) {
            tell(
                    decision,
                    request,
                    units,
                    "%s %s. Do not report for it (%s).".formatted(request.team(), what, request.need()));
            decision.askAlso("Would page %s that %s %s.".formatted(Assignments.names(units), request.team(), what));
            decision.answer(decision.answer() + " Paging " + Assignments.names(units) + " not to report.");
        }
    }

    /** Warns of units that are going elsewhere although a planned team has been given them. Empty if there are none. */
    static String takenFromOthers(IdLookup lookup, String team, List<UnitView> units) {
        Map<Long, String> given = units.isEmpty()
                ? Map.of()
                : lookup.part(PlannedTeamQueries.class).givenToOthers(team);
        return units.stream()
                .filter(unit -> given.containsKey(unit.id()))
                .map(unit -> " %s is planned for %s.".formatted(unit.designator(), given.get(unit.id())))
                .collect(joining());
    }

    private static void tell(Decision decision, ResourceRequest request, List<UnitView> units, String text) {
        if (!units.isEmpty()) {
            long incident = request.incidentId();
            decision.publish(new AdvanceNotice(incident, units, text));
            decision.logAbout(
                    units.stream().map(UnitView::id).toList(),
                    incident,
                    LogKind.REQUEST,
                    "Paged ahead to " + Assignments.names(units) + ": " + text,
                    request.citation());
        }
    }
}

package org.greenline.escalation.commands;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.AdditionalUnits;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/**
 * Gives a planned team its units, and pages them now. Nobody is dispatched.
 *
 * @param named empty for the closest free units, also in place of any that it has and that are not free. A unit that is
 *     named for a full team takes the place of one of its kind
 */
public record PageTeamAhead(long request, List<String> named) implements Command<RequestUnits.Result> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(RequestSteps.incidentOf(lookup, request));
    }

    /** The whole fleet, so that two teams are not given one unit at one instant. */
    @Override
    public List<Long> units(Snapshot snapshot) {
        return snapshot.fleet().stream().map(UnitView::id).toList();
    }

    @Override
    public RequestUnits.Result decide(Decision decision) {
        ResourceRequest it = RequestSteps.stillOutstanding(decision, request);
        if (it.stage() != ResourceRequest.Stage.PLANNED) {
            throw new Conflict(
                    "Request %d is not a planned team. To send what it lacks, write \"fill %1$d\".".formatted(request));
        }
        Recommendation given = give(decision, it, named);
        if (given.units().isEmpty()) {
            throw new Conflict(
                    "None of the units of " + it.team() + " is free, so nobody was paged. Name those that will be.");
        }
        return new RequestUnits.Result(it, given);
    }

    /** Adds to the decision's question and answer. The result has every unit that the team then has. */
    static Recommendation give(Decision decision, ResourceRequest request, List<String> named) {
        Incident incident = decision.incident(request.incidentId());
        List<UnitView> had = TeamUnits.given(request, decision.fleet());
        Recommendation chosen =
                named.isEmpty() ? closest(decision, incident, request, had) : byName(decision, request, had, named);
        List<UnitView> team = RequestUnits.unitsOf(chosen);
        if (team.isEmpty() || (named.isEmpty() && TeamUnits.leaderAlone(request, team))) {
            String none = "None of its units is free, so nobody is paged ahead.";
            say(decision, none, none);
            return Recommendation.none(none);
        }
        List<UnitView> added = without(team, had);
        // Named again, a unit is paged again.
        List<UnitView> paged = named.isEmpty() ? added : decision.units(decision.unitsCalled(Assignments.FIELD, named));
        decision.edit(request).give(team.stream().map(UnitView::id).toList());
        PlannedTeams.page(decision, request, paged, "");
        String doubts = doubts(decision, request, team, paged);
        if (paged.isEmpty()) {
            String same = request.team() + " has " + Assignments.names(team) + ", who have been paged." + doubts;
            decision.answer(same);
        } else {
            String what = "%s ahead for %s. They stay available until it is sent.%s"
                    .formatted(Assignments.names(paged), request.team(), doubts);
            say(decision, "Would page " + what, "Paging " + what);
        }
        PlannedTeams.callOff(decision, request, without(had, team), "will go without you");
        return new Recommendation(chosen.units(), chosen.shortfalls(), chosen.citation(), "", chosen.basis() + doubts);
    }

    /** A unit that is not free keeps its place if no other can take it, since it may be free in time. */
    private static Recommendation closest(
            Decision decision, Incident incident, ResourceRequest request, List<UnitView> had) {
        Set<Long> taken = decision.part(PlannedTeamQueries.class)
                .givenToOthers(request.team())
                .keySet();
        List<UnitView> promised = decision.fleet().stream()
                .filter(unit -> taken.contains(unit.id()))
                .toList();
        List<UnitView> free = TeamUnits.free(had);
        Recommendation found = new AdditionalUnits(TeamUnits.lacking(request, free), List.of(), request.citation())
                .choose(decision, incident, free, promised);
        List<Pick> picks = new ArrayList<>(found.units());
        keepWhileThereIsRoom(request, picks, without(had, free));
        return new Recommendation(picks, found.shortfalls(), found.citation(), "", found.basis());
    }

    private static Recommendation byName(
            Decision decision, ResourceRequest request, List<UnitView> had, List<String> named) {
        List<UnitView> units = decision.units(decision.unitsCalled(Assignments.FIELD, named));
        List<Pick> picks = new ArrayList<>();
        for (UnitView unit : units) {
            if (!unit.ours()) {
                throw new Conflict(
                        unit.designator() + " goes only once its own centre has agreed, so it cannot be paged ahead.");
            }
            units.stream()
                    .filter(other -> other.id() != unit.id() && other.sharesCrewWith(unit))
                    .findFirst()
                    .ifPresent(mate -> {
                        throw new Conflict("%s and %s share one crew, so only one of them can go."
                                .formatted(unit.designator(), mate.designator()));
                    });
            picks.add(new Pick(unit, null, "Asked for by name"));
        }
        keepWhileThereIsRoom(
                request,
                picks,
                had.stream()
                        .sorted(Comparator.comparing(unit -> unit.status() != UnitStatus.AVAILABLE))
                        .toList());
        return new Recommendation(
                picks, List.of(), request.citation(), "", "They stay available until the team is sent.");
    }

    private static void keepWhileThereIsRoom(ResourceRequest request, List<Pick> picks, List<UnitView> had) {
        for (UnitView unit : had) {
            List<UnitView> team = picks.stream().map(Pick::unit).toList();
            boolean extra = RequestSteps.needs(request).stream()
                    .noneMatch(need -> need.kind().equals(unit.kind()));
            if (team.stream().noneMatch(unit::sharesCrewWith)
                    && (extra
                            || TeamUnits.lacking(request, team).stream()
                                    .anyMatch(need -> need.kind().equals(unit.kind())))) {
                picks.add(new Pick(unit, null, "Paged ahead"));
            }
        }
    }

    private static String doubts(
            Decision decision, ResourceRequest request, List<UnitView> team, List<UnitView> paged) {
        List<Need> lacking = TeamUnits.lacking(request, team);
        return paged.stream()
                        .filter(unit -> !TeamUnits.fits(request, unit))
                        .map(unit -> " " + unit.designator() + " is not of a kind and type that it asks for.")
                        .collect(joining())
                + team.stream()
                        .filter(unit -> unit.status() != UnitStatus.AVAILABLE)
                        .map(unit -> " %s is not free now: %s."
                                .formatted(unit.designator(), unit.status().label()))
                        .collect(joining())
                + PlannedTeams.takenFromOthers(decision, request.team(), paged)
                + (TeamUnits.leaderAlone(request, team) ? " That is its leader, and none of its units." : "")
                + (lacking.isEmpty() ? "" : " It still needs " + Need.inWords(lacking) + ".");
    }

    private static List<UnitView> without(List<UnitView> units, List<UnitView> others) {
        return units.stream()
                .filter(unit -> others.stream().noneMatch(it -> it.id() == unit.id()))
                .toList();
    }

    private static void say(Decision decision, String question, String answer) {
        decision.askAlso(question);
        decision.answer((decision.answer() + " " + answer).strip());
    }
}

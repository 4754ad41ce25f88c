package org.greenline.escalation.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.greenline.escalation.rules.Teams;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.channels.Briefings;
import org.greenline.incidents.channels.TeamPosting;
import org.greenline.incidents.channels.TeamPostings;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.resources.radio.TeamName;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Keeps each team's orders true as its incident's place, staging area and channels change. */
@ApplicationScoped
public class TeamOrderUpdates implements TeamPostings {

    @Override
    public Optional<TeamPosting> postingOf(Snapshot at, long incident, String team) {
        return at.rowsOn(incident, ResourceRequest.class).stream()
                .filter(it -> it.team().equals(team))
                .reduce((earlier, later) -> later)
                .map(RequestSteps::posting);
    }

    @Override
    public Optional<Long> requestFor(IdLookup lookup, TeamName team) {
        return lookup.part(PlannedTeamQueries.class).outstanding().entrySet().stream()
                .filter(it -> team.means(it.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    public Optional<String> leaderKind(Manual manual) {
        return manual.rules(Teams.KIND).stream()
                .map(it -> it.rule().leaderKind())
                .findFirst();
    }

    @Override
    public void radioPlanChanged(Decision decision, Incident incident) {
        reword(decision, incident);
    }

    @Override
    public void located(Decision decision, Incident incident) {
        Set<String> teams = reword(decision, incident);
        List<Assignment> coming = teams.isEmpty()
                ? List.of()
                : Assignments.on(decision, incident.id()).stream()
                        .filter(it -> teams.contains(it.team()) && !it.arrived())
                        .toList();
        if (!coming.isEmpty()) {
            Briefings.tellAgain(decision, incident, coming, RadioPractice.Act.TELL_CHANNELS);
        }
    }

    /** Gives the teams whose orders have changed. Those of a team that has come and gone stay as they were. */
    private static Set<String> reword(Decision decision, Incident incident) {
        Set<String> changed = new HashSet<>();
        for (ResourceRequest it : decision.rowsOn(incident.id(), ResourceRequest.class)) {
            String orders = RequestSteps.posting(it)
                    .orders(incident.radioPlan(), incident.scene().locationText());
            if (!it.team().isEmpty() && !orders.equals(it.orders()) && isStanding(decision, it)) {
                decision.edit(it).reword(orders);
                decision.log(
                        incident.id(),
                        LogKind.REQUEST,
                        "Orders of " + it.team() + " are now: " + orders + ".",
                        it.citation());
                PlannedTeams.page(decision, it, TeamUnits.given(it, decision.fleet()), "ORDERS CHANGED. ");
                changed.add(it.team());
            }
        }
        return changed;
    }

    /** In a merge its units have not joined yet, and its request is new to the incident. */
    private static boolean isStanding(Decision decision, ResourceRequest request) {
        return request.outstanding()
                || request.id() == 0
                || Assignments.on(decision, request.incidentId()).stream()
                        .anyMatch(it -> it.team().equals(request.team()));
    }
}

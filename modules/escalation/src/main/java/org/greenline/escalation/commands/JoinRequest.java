package org.greenline.escalation.commands;

import java.util.List;
import java.util.Optional;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.AdditionalUnits;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;

/** Sends a unit that was found elsewhere towards an open request, as one of its team if it has one. */
public final class JoinRequest {
    private JoinRequest() {}

    /** The oldest that has been sent, is still short, and could use the unit. With a team given, only that team's. */
    public static Optional<ResourceRequest> wanting(Snapshot at, long incident, UnitView unit, String team) {
        return shortOn(at, incident).stream()
                .filter(it -> team.isEmpty() || it.team().equalsIgnoreCase(team))
                .filter(it -> RequestSteps.needs(it).stream().anyMatch(need -> need.metBy(unit)))
                .findFirst();
    }

    /** Those that have been sent and still lack units. What an upgrade lacks is the run card's balance. */
    public static List<ResourceRequest> shortOn(Snapshot at, long incident) {
        return RequestSteps.outstanding(at, incident)
                .filter(it -> it.stage() == ResourceRequest.Stage.OPEN && !it.unsent() && it.way() != Way.UPGRADE)
                .toList();
    }

    public static void send(Decision decision, Incident incident, ResourceRequest request, UnitView unit) {
        String name = Assignments.name(unit);
        String occasion = request.team().isEmpty() ? request.wording() : request.team();
        new AdditionalUnits(List.of(), List.of(name), request.citation())
                .send(
                        decision,
                        incident,
                        occasion,
                        request.team(),
                        request.way().beyondFirstAlarm());
        RequestSteps.credit(decision, request, List.of(unit));
        if (request.leader() == null && unit.kind().equals(request.leaderKind())) {
            decision.edit(request).appointLeader(name);
        }
        if (!request.team().isEmpty()) {
            Tasks.raise(
                    decision,
                    incident.id(),
                    "",
                    "Tell " + name + ": you are " + request.team() + "; " + request.orders() + ".",
                    request.citation());
        }
    }
}

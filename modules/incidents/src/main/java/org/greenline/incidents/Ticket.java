package org.greenline.incidents;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentTask;

/**
 * All that is stored of an incident and shown on the board. It lacks only what its units are doing now.
 *
 * @param bare the incident with no units and no recommendation
 * @param assigned the units' ids, in the order of their dispatch
 * @param firstAlarm those of them that count towards the run card
 */
record Ticket(IncidentView bare, List<Long> assigned, List<Long> firstAlarm) {

    static Ticket of(
            Manual manual,
            Incident incident,
            List<Assignment> held,
            List<IncidentCall> calls,
            List<IncidentTask> toDo) {
        IncidentView bare = new IncidentView(
                incident.id(),
                incident.type(),
                incident.typeName(),
                incident.typeClause(),
                UsableTypes.trackingOnly(manual, incident.type()),
                incident.alarmLevel(),
                Scenes.location(incident.scene()),
                calls.isEmpty() ? "" : calls.get(0).narrative(),
                calls.size(),
                incident.openedAt(),
                incident.openedBy(),
                incident.closedAt(),
                incident.disposition(),
                List.of(),
                toDo.stream()
                        .map(task -> new IncidentView.Task(task.id(), task.wording(), task.citation()))
                        .toList(),
                Recommendation.none("The incident is closed."),
                incident.revisions(),
                incident.command(),
                incident.radioPlan(),
                ReportRules.of(manual)
                        .state(
                                incident.type(),
                                incident.closedAt() == null ? incident.reportClock() : null,
                                incident.reportedForm()),
                held.stream()
                        .collect(toMap(Assignment::unitId, it -> new IncidentView.Posting(it.team(), it.channel()))));
        return new Ticket(
                bare,
                held.stream().map(Assignment::unitId).toList(),
                held.stream()
                        .filter(it -> !it.beyondFirstAlarm())
                        .map(Assignment::unitId)
                        .toList());
    }

    IncidentView view(Map<Long, UnitView> fleet, Recommender recommender) {
        return bare.open()
                ? bare.with(
                        units(assigned, fleet),
                        recommender.balance(bare.eventType(), bare.location(), units(firstAlarm, fleet)))
                : bare;
    }

    private static List<UnitView> units(List<Long> ids, Map<Long, UnitView> fleet) {
        return ids.stream().map(fleet::get).filter(Objects::nonNull).toList();
    }
}

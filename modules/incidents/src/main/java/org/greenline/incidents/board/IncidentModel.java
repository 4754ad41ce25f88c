package org.greenline.incidents.board;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.channels.ControlChannel;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.intake.CallerWords;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.incidents.nearby.EventLength;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.ReportingParty;

/**
 * All that is stored of an incident and shown on the board, as of one version. Every view of it is made from this.
 *
 * @param bare the view without what its units are doing now, and so without a recommendation
 * @param assigned the ids of the units that it holds, in the order of their dispatch
 * @param onRunCard those of the units that fill a line of the run card, released or not
 */
public record IncidentModel(
        IncidentView bare,
        List<Long> assigned,
        List<Long> onRunCard,
        OpenIncident forComparison,
        IncidentClocks clocks) {

    /** The rows are all that the incident has, oldest first. */
    public static IncidentModel of(
            Manual manual,
            Incident incident,
            List<Assignment> assignments,
            List<IncidentCall> calls,
            List<IncidentTask> tasks) {
        List<Assignment> held =
                assignments.stream().filter(it -> it.releasedAt() == null).toList();
        List<IncidentTask> toDo = incident.closedAt() == null ? Tasks.inOrder(tasks) : List.of();
        List<String> words = CallerWords.of(calls);
        IncidentView bare = new IncidentView(
                incident.id(),
                incident.type(),
                incident.typeName(),
                incident.typeClause(),
                UsableTypes.trackingOnly(manual, incident.type()),
                incident.alarmLevel(),
                SceneMapper.location(incident.scene()),
                words.isEmpty() ? "" : words.get(0),
                calls.size(),
                incident.openedAt(),
                incident.openedBy(),
                incident.closedAt(),
                incident.disposition(),
                List.of(),
                toDo.stream()
                        .map(it -> new IncidentView.Task(it.id(), it.wording(), it.citation(), it.urgent()))
                        .toList(),
                Recommendation.none("The incident is closed."),
                incident.revisions(),
                incident.command(),
                incident.radioPlan(),
                ReportRules.of(manual)
                        .state(
                                incident.type(),
                                incident.closedAt() == null && !held.isEmpty() ? incident.reportClock() : null,
                                incident.reportedForm()),
                held.stream()
                        .collect(toMap(
                                Assignment::unitId,
                                it -> new IncidentView.Posting(
                                        it.team(), it.channel(), it.destination(), it.division()))),
                words.stream().skip(1).toList(),
                UpgradeAdvice.among(toDo).orElse(null),
                incident.sample(),
                IncidentState.of(manual, incident, assignments),
                Priorities.of(manual).of(incident),
                incident.priorityOverridden(),
                calls.stream()
                        .filter(call -> !call.struck())
                        .map(IncidentCall::caller)
                        .filter(ReportingParty::known)
                        .distinct()
                        .toList(),
                incident.heldUntil(),
                incident.holdReason(),
                EventLength.endOf(manual, incident),
                incident.mergedInto(),
                incident.commandGivenUpBy(),
                ControlChannel.of(manual, incident),
                incident.name());
        return new IncidentModel(
                bare,
                held.stream().map(Assignment::unitId).toList(),
                assignments.stream()
                        .filter(Assignment::fillsRunCard)
                        .map(Assignment::unitId)
                        .toList(),
                OpenIncident.of(manual, incident, calls).in(bare.state(), bare.heldUntil() != null),
                IncidentClocks.of(incident, assignments));
    }

    public static IncidentModel of(Snapshot at, long id) {
        return of(
                at.manual(),
                at.incident(id),
                at.rowsOn(id, Assignment.class),
                at.rowsOn(id, IncidentCall.class),
                at.rowsOn(id, IncidentTask.class));
    }

    public IncidentView view(Map<Long, UnitView> fleet, Recommender recommender, Instant now) {
        return bare.with(unitsIn(fleet), balance(fleet, recommender), bare.stateAt(now));
    }

    /** Those that it holds. */
    public List<UnitView> unitsIn(Map<Long, UnitView> fleet) {
        return units(assigned, fleet);
    }

    public Recommendation balance(Map<Long, UnitView> fleet, Recommender recommender) {
        return bare.open()
                ? recommender.balance(bare.eventType(), bare.location(), units(onRunCard, fleet))
                : bare.recommendation();
    }

    private static List<UnitView> units(List<Long> ids, Map<Long, UnitView> fleet) {
        return ids.stream().map(fleet::get).filter(Objects::nonNull).toList();
    }
}

package org.greenline.incidents;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.FireSeason;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Fleet;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.IncidentTask;

/** Incidents as screens and clients read them, in the same few queries however many there are. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR, ADMIN})
public class Board {

    /** Some or all of the board at an instant. */
    public record Picture(Instant at, boolean fireSeason, List<IncidentView> incidents, List<UnitView> units) {}

    /** As much of an open incident as a map shows. */
    public record Pin(long id, EventCode eventType, boolean trackingOnly, Location location) {}

    @Inject
    ManualShelf shelf;

    @Inject
    FireSeason fireSeason;

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    Assignments assignments;

    @Inject
    Tasks tasks;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    /** Newest first. */
    public List<IncidentView> open() {
        return views(files.open(), fleet.units());
    }

    public List<Pin> pins() {
        Manual manual = shelf.inForce();
        return files.open().stream()
                .map(it -> new Pin(
                        it.id(), it.type(), UsableTypes.trackingOnly(manual, it.type()), Scenes.location(it.scene())))
                .toList();
    }

    public IncidentView incident(long id) {
        return views(List.of(files.get(id)), fleet.units()).get(0);
    }

    /** Oldest first. */
    public List<LogLine> log(long id) {
        return log.lines(files.get(id).id());
    }

    /** What the manual says to ask a caller about this type. */
    public List<String> prompts(EventCode type) {
        return EventCatalogue.of(shelf.inForce())
                .find(type.text())
                .map(EventType::prompts)
                .orElse(List.of());
    }

    public Picture whole() {
        List<UnitView> units = fleet.units();
        return new Picture(clock.instant(), fireSeason.declared(), views(files.open(), units), units);
    }

    /** Only what a screen was told has changed. A unit that is left out has been retired. */
    public Picture part(Collection<Long> incidentIds, Collection<Long> unitIds) {
        // An incident's recommendation needs the whole fleet.
        List<UnitView> units = incidentIds.isEmpty() ? fleet.unretired(unitIds) : fleet.units();
        return new Picture(
                clock.instant(),
                fireSeason.declared(),
                views(files.withIds(incidentIds), units),
                units.stream().filter(unit -> unitIds.contains(unit.id())).toList());
    }

    private List<IncidentView> views(List<Incident> incidents, List<UnitView> fleetNow) {
        if (incidents.isEmpty()) {
            return List.of();
        }
        Manual manual = shelf.inForce();
        Recommender recommender = new Recommender(manual, fleetNow);
        Map<Long, UnitView> units = fleetNow.stream().collect(toMap(UnitView::id, identity()));
        List<Long> ids = incidents.stream().map(Incident::id).toList();
        Map<Long, List<Assignment>> held = assignments.on(ids);
        Map<Long, List<IncidentCall>> calls = files.calls(ids);
        Map<Long, List<IncidentTask>> toDo = tasks.outstanding(ids);
        return incidents.stream()
                .map(incident -> view(
                        manual,
                        recommender,
                        incident,
                        held.getOrDefault(incident.id(), List.of()),
                        units,
                        calls.getOrDefault(incident.id(), List.of()),
                        toDo.getOrDefault(incident.id(), List.of())))
                .toList();
    }

    private static IncidentView view(
            Manual manual,
            Recommender recommender,
            Incident incident,
            List<Assignment> held,
            Map<Long, UnitView> units,
            List<IncidentCall> calls,
            List<IncidentTask> toDo) {
        List<UnitView> assigned = unitsOf(held.stream(), units);
        List<UnitView> firstAlarm = unitsOf(held.stream().filter(it -> !it.beyondFirstAlarm()), units);
        Location location = Scenes.location(incident.scene());
        return new IncidentView(
                incident.id(),
                incident.type(),
                incident.typeName(),
                incident.typeClause(),
                UsableTypes.trackingOnly(manual, incident.type()),
                incident.alarmLevel(),
                location,
                calls.isEmpty() ? "" : calls.get(0).narrative(),
                calls.size(),
                incident.openedAt(),
                incident.openedBy(),
                incident.closedAt(),
                incident.disposition(),
                assigned,
                toDo.stream()
                        .map(task -> new IncidentView.Task(task.id(), task.wording(), task.citation()))
                        .toList(),
                incident.closedAt() == null
                        ? recommender.balance(incident.type(), location, firstAlarm)
                        : Recommendation.none("The incident is closed."),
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
    }

    private static List<UnitView> unitsOf(Stream<Assignment> held, Map<Long, UnitView> units) {
        return held.map(it -> units.get(it.unitId())).filter(Objects::nonNull).toList();
    }
}

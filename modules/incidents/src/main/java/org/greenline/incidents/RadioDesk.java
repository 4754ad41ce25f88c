package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.reports.ReportState;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Typed;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What units report over the air. Statuses may come in any order, since a crew may forget one. Going available or out
 * of service releases a unit from its incident.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class RadioDesk {

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    Dispatching dispatching;

    @Inject
    Assignments assignments;

    @Inject
    IncidentLog log;

    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    /** Returns the units' designators. */
    public List<String> report(List<String> units, UnitStatus status) {
        return report(units, status, null);
    }

    /** As pressed on an incident's page: refused if the unit has left that incident since the page was drawn. */
    public void reportOn(long incident, String unit, UnitStatus status) {
        report(List.of(unit), status, incident);
    }

    /** Notes a unit's words on its incident, and returns that incident's number. */
    public long note(String typed, String text) {
        UnitView unit = fleet.named(Dispatching.FIELD, typed);
        long incident = assignments.holding(List.of(unit.id())).stream()
                .findFirst()
                .orElseThrow(() -> notOnAnIncident(unit))
                .incidentId();
        log.add(incident, LogKind.NOTE, Assignments.name(unit) + ": " + Typed.required("note", "The note", text, 4000));
        return incident;
    }

    private List<String> report(List<String> typed, UnitStatus status, @Nullable Long expected) {
        if (status == UnitStatus.DISPATCHED || status == UnitStatus.CREW_AWAY) {
            throw new BadInput("status", "\"" + status.label() + "\" follows from a dispatch and cannot be reported.");
        }
        if (status == UnitStatus.REQUESTED || status == UnitStatus.CONFIRMED) {
            throw new BadInput("status", "\"" + status.label() + "\" follows from an all-call and cannot be reported.");
        }
        Set<Long> ids = dispatching.identify(typed);
        List<Assignment> held = assignments.lockHolding(ids);
        List<UnitView> units = fleet.lock(ids);
        for (UnitView unit : units) {
            Assignment assignment = held.stream()
                    .filter(it -> it.unitId() == unit.id())
                    .findFirst()
                    .orElse(null);
            if (assignment == null && unit.status().onIncident()) {
                throw new Conflict(Assignments.name(unit) + ": dispatched at this very moment. Check, then try again.");
            }
            if (expected != null && (assignment == null || assignment.incidentId() != expected)) {
                throw new Conflict(Assignments.name(unit) + " is no longer on incident #" + expected + ".");
            }
            if (unit.status() != status) {
                change(unit, assignment, status);
            }
        }
        return units.stream().map(Assignments::name).toList();
    }

    private void change(UnitView unit, @Nullable Assignment assignment, UnitStatus status) {
        String text = Assignments.name(unit) + ": " + status.label();
        if (assignment == null) {
            if (status.onIncident()) {
                throw notOnAnIncident(unit);
            }
            if (status == UnitStatus.AVAILABLE && unit.status() == UnitStatus.CREW_AWAY) {
                throw new Conflict("The crew of " + Assignments.name(unit) + " is out on another vehicle.");
            }
            fleet.setStatus(List.of(unit.id()), status);
            log.addAwayFromIncidents(LogKind.STATUS, text + ".");
        } else if (status.onIncident()) {
            assignment.reach(status, clock.instant());
            fleet.setStatus(List.of(unit.id()), status);
            log.add(assignment.incidentId(), LogKind.STATUS, text + ".");
            if (status == UnitStatus.ON_SCENE) {
                arrivedAt(files.get(assignment.incidentId()));
            }
        } else {
            assignments.release(List.of(assignment), status);
            log.add(assignment.incidentId(), LogKind.STATUS, text + ", and released.");
        }
    }

    private void arrivedAt(Incident incident) {
        if (incident.reportClock() != null) {
            return;
        }
        incident.startReportClock(clock.instant());
        Manual manual = shelf.inForce();
        ReportState report =
                ReportRules.of(manual).state(incident.type(), incident.reportClock(), incident.reportedForm());
        if (report.dueSince() != null) {
            String text = report.duty().inWords() + " The status does not count as one.";
            log.add(incident.id(), LogKind.REPORT, text, RadioPractice.cite(manual, RadioPractice.Act.VOICE_REPORT));
        }
    }

    private static Conflict notOnAnIncident(UnitView unit) {
        return new Conflict(Assignments.name(unit) + " is not on an incident. Dispatch it first.");
    }
}

package org.greenline.incidents.dispatch;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.TransportRecorder.CrewWord;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.reports.ReportState;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What units report over the air. Going available or out of service releases a unit. The result is their designators.
 *
 * @param on the incident on whose page it was pressed, which the unit may have left since; absent for any
 */
public record ReportStatus(
        List<String> named, UnitStatus status, @Nullable Long on, StatusDetails details)
        implements Command<List<String>> {

    public ReportStatus {
        requireReported(status);
    }

    public ReportStatus(List<String> named, UnitStatus status, @Nullable Long on) {
        this(named, status, on, StatusDetails.NONE);
    }

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.holdersOf(lookup.unitsCalled(Assignments.FIELD, named));
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return snapshot.unitsCalled(Assignments.FIELD, named);
    }

    @Override
    public List<String> decide(Decision decision) {
        List<UnitView> units = decision.units(units(decision));
        for (UnitView unit : units) {
            Assignment assignment = Assignments.heldBy(decision, unit, on).orElse(null);
            askIfSteppingBack(decision, unit, status);
            record(decision, unit, assignment, status, decision.when(), details);
        }
        String said = units.isEmpty()
                ? status.label()
                : details.withoutCount(decision, status).said(units.get(0), status, decision.localTime());
        decision.answer(Assignments.names(units) + ": " + said + "." + decision.answer());
        return units.stream().map(Assignments::name).toList();
    }

    /** The status that the unit has already changes nothing. */
    public static void record(Decision decision, UnitView unit, @Nullable Assignment assignment, UnitStatus status) {
        record(decision, unit, assignment, status, decision.when(), StatusDetails.NONE);
    }

    /** The unit's present status, which it has had since the time given. */
    static void record(
            Decision decision,
            UnitView unit,
            @Nullable Assignment assignment,
            UnitStatus status,
            Instant at,
            StatusDetails details) {
        StatusDetails place = details.withoutCount(decision, status);
        String said = place.said(unit, status, decision.localTime());
        if (unit.status() == status) {
            amend(decision, unit, assignment, details, said);
            return;
        }
        if (assignment == null) {
            decision.setStatus(List.of(unit), status);
            StatusLines.log(decision, unit, null, status, at, said);
        } else if (status.onIncident()) {
            boolean hadPatient = Assignments.hasPatient(decision, assignment);
            decision.edit(assignment).reach(status, at);
            if (!place.words().isEmpty()) {
                decision.edit(assignment).transportTo(place.words());
            }
            decision.setStatus(List.of(unit), status);
            StatusLines.log(decision, unit, assignment.incidentId(), status, at, said);
            if (status == UnitStatus.ON_SCENE) {
                arrivedAt(decision, decision.incident(assignment.incidentId()));
            } else if (StatusTable.hasPatient(status)) {
                carried(decision, assignment, new CrewWord(unit.status(), hadPatient, status, at, details.words()));
            }
        } else {
            Departures.release(decision, unit, assignment, status, at);
            decision.edit(assignment).endAs(status == UnitStatus.AVAILABLE ? details.words() : said);
            StatusLines.log(decision, unit, assignment.incidentId(), status, at, said + ", and released");
            Departures.giveUpCommand(decision, List.of(assignment));
        }
        if (status != UnitStatus.AVAILABLE && !(at.equals(decision.when()) && details.equals(StatusDetails.NONE))) {
            decision.correctStatus(
                    unit,
                    status,
                    at,
                    status == UnitStatus.OUT_OF_SERVICE ? details.outage(unit, decision.localTime()) : null);
        }
    }

    static void askIfSteppingBack(Decision decision, UnitView unit, UnitStatus status) {
        if (StatusTable.hasPatient(unit.status())
                && status.onIncident()
                && !StatusTable.hasPatient(status)
                && !returnsForMore(decision, unit)) {
            decision.askFirst("%s has a patient (%s). Would put it back to %s, which is not the hospital."
                    .formatted(unit.designator(), unit.status().label(), status.label()));
        } else if (unit.status() == UnitStatus.ON_SCENE && status == UnitStatus.EN_ROUTE) {
            decision.askFirst(unit.designator() + " is on scene. Would put it back to " + status.label() + ".");
        }
    }

    private static boolean returnsForMore(Decision decision, UnitView unit) {
        return unit.status() == UnitStatus.AT_HOSPITAL
                && decision.holding(List.of(unit.id())).stream()
                        .anyMatch(held -> TransportRecorder.in(decision)
                                .filter(it -> it.patientsWait(decision, held.incidentId()))
                                .isPresent());
    }

    static void requireReported(UnitStatus status) {
        if (!StatusTable.isReported(status)) {
            String cause =
                    status == UnitStatus.REQUESTED || status == UnitStatus.CONFIRMED ? "an all-call" : "a dispatch";
            throw new BadInput(
                    "status", "\"" + status.label() + "\" follows from " + cause + " and cannot be reported.");
        }
    }

    /** Another destination, reason or time of return, with no change of status. */
    private static void amend(
            Decision decision, UnitView unit, @Nullable Assignment assignment, StatusDetails details, String said) {
        if (details.equals(StatusDetails.NONE)) {
            return;
        }

        if (assignment != null) {
            if (!assignment.destination().equals(details.words())) {
                String place = details.withoutCount(decision, unit.status()).words();
                if (!place.isEmpty()) {
                    decision.edit(assignment).transportTo(place);
                }
                StatusLines.log(decision, unit, assignment.incidentId(), unit.status(), decision.when(), said);
                carried(
                        decision,
                        assignment,
                        new CrewWord(unit.status(), true, unit.status(), decision.when(), details.words()));
            }
        } else if (unit.status() == UnitStatus.OUT_OF_SERVICE) {
            decision.correctStatus(unit, unit.status(), unit.statusSince(), details.outage(unit, decision.localTime()));
            decision.logAwayFromIncidents(LogKind.STATUS, unit.designator() + ": " + said + ".");
        } else {
            throw new Conflict(unit.designator()
                    + " has cleared already, so its disposition was not kept. Add it to the incident as a note.");
        }
    }

    /** Whether, before this command, the unit has been on scene since it last had a patient. */
    public static boolean backOnScene(Snapshot at, Assignment held) {
        return StatusLines.of(at, held).stream()
                .map(LogEntry::status)
                .filter(it -> it == UnitStatus.ON_SCENE || (it != null && StatusTable.hasPatient(it)))
                .reduce((earlier, later) -> later)
                .filter(it -> it == UnitStatus.ON_SCENE)
                .isPresent();
    }

    /** For a trip that begins or is put right. Empty when the crew has not said. */
    public static void setDestination(Decision decision, Assignment held, String destination) {
        decision.edit(held).transportTo(destination);
    }

    private static void carried(Decision decision, Assignment held, CrewWord word) {
        TransportRecorder.in(decision).ifPresent(it -> it.carried(decision, held, word));
        if (word.status() == UnitStatus.TRANSPORTING) {
            decision.consequences().forEach(it -> it.transporting(decision, held));
        }
    }

    static void arrivedAt(Decision decision, Incident incident) {
        if (incident.reportClock() != null || incident.closedAt() != null) {
            return;
        }
        decision.edit(incident).startReportClock(decision.when());
        Manual manual = decision.manual();
        ReportState report =
                ReportRules.of(manual).state(incident.type(), incident.reportClock(), incident.reportedForm());
        if (report.dueSince() != null) {
            String text = report.duty().inWords() + " The status does not count as one.";
            decision.log(
                    incident.id(), LogKind.REPORT, text, RadioPractice.cite(manual, RadioPractice.Act.VOICE_REPORT));
        }
    }
}

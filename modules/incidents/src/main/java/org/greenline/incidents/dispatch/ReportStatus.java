package org.greenline.incidents.dispatch;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.reports.ReportState;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What units report over the air. Going available or out of service releases a unit. The result is their designators.
 *
 * @param on the incident on whose page it was pressed, which the unit may have left since; absent for any
 */
public record ReportStatus(
        List<String> named, UnitStatus status, @Nullable Long on) implements Command<List<String>> {

    public ReportStatus {
        if (!StatusTable.isReported(status)) {
            String cause =
                    status == UnitStatus.REQUESTED || status == UnitStatus.CONFIRMED ? "an all-call" : "a dispatch";
            throw new BadInput(
                    "status", "\"" + status.label() + "\" follows from " + cause + " and cannot be reported.");
        }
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
            Assignment assignment =
                    decision.holding(List.of(unit.id())).stream().findFirst().orElse(null);
            if (assignment == null && unit.status().onIncident()) {
                throw new Conflict(unit.designator() + ": dispatched at this very moment. Check, then try again.");
            }
            if (on != null && (assignment == null || !on.equals(assignment.incidentId()))) {
                throw new Conflict(unit.designator() + " is no longer on incident #" + on + ".");
            }
            if (StatusTable.hasPatient(unit.status()) && status.onIncident() && !StatusTable.hasPatient(status)) {
                decision.askFirst("%s has a patient (%s). Would put it back to %s, which is not the hospital."
                        .formatted(unit.designator(), unit.status().label(), status.label()));
            }
            record(decision, unit, assignment, status);
        }
        decision.answer(Assignments.names(units) + ": " + status.label() + "." + decision.answer());
        return units.stream().map(Assignments::name).toList();
    }

    /** The status that the unit has already changes nothing. */
    public static void record(Decision decision, UnitView unit, @Nullable Assignment assignment, UnitStatus status) {
        if (unit.status() == status) {
            return;
        }
        String text = unit.designator() + ": " + status.label();
        if (assignment == null) {
            decision.setStatus(List.of(unit), status);
            decision.logAwayFromIncidents(LogKind.STATUS, text + ".");
        } else if (status.onIncident()) {
            decision.edit(assignment).reach(status, decision.when());
            decision.setStatus(List.of(unit), status);
            decision.logFrom(unit, assignment.incidentId(), LogKind.STATUS, text + ".", null);
            if (status == UnitStatus.ON_SCENE) {
                arrivedAt(decision, decision.incident(assignment.incidentId()));
            }
        } else {
            boolean onTheWay = !assignment.arrived();
            if (status == UnitStatus.OUT_OF_SERVICE && onTheWay) {
                decision.edit(assignment).dropOut();
            }
            if (status == UnitStatus.OUT_OF_SERVICE) {
                askForAnother(decision, unit, assignment, onTheWay);
            }
            Assignments.release(decision, List.of(assignment), status);
            if (status == UnitStatus.AVAILABLE && onTheWay) {
                askIfStillNeeded(decision, unit, assignment);
            }
            decision.log(assignment.incidentId(), LogKind.STATUS, text + ", and released.");
        }
    }

    /** A slip of one digit clears the wrong unit, and the run card does not ask for a released unit again. */
    private static void askIfStillNeeded(Decision decision, UnitView unit, Assignment released) {
        if (!released.fillsRunCard() || decision.incident(released.incidentId()).closedAt() != null) {
            return;
        }
        List<UnitView> others = Assignments.units(
                decision,
                decision.rowsOn(released.incidentId(), Assignment.class).stream()
                        .filter(it -> it.unitId() != unit.id() && (it.releasedAt() == null || it.arrived()))
                        .toList());
        if (others.isEmpty() || (unit.care() != null && others.stream().allMatch(other -> other.care() == null))) {
            String text =
                    "%s was released before it arrived, and the call has no other %s. Send one, unless it was called off."
                            .formatted(
                                    unit.designator(),
                                    others.isEmpty() ? "unit" : unit.kindName().toLowerCase(Locale.ROOT));
            Tasks.raiseUrgent(decision, released.incidentId(), "", text, null);
            decision.answer(decision.answer() + " " + text);
        }
    }

    /** An all-call shows its own gaps until its units are under way. */
    private static void askForAnother(Decision decision, UnitView unit, Assignment held, boolean onTheWay) {
        String why = "";
        if (unit.status() != UnitStatus.AT_HOSPITAL && Assignments.hasPatient(decision, held)) {
            why = " went out of service while transporting. Ask whether its patient needs another ambulance.";
            if (decision.incident(held.incidentId()).closedAt() != null) {
                decision.askFirst(
                        "%s has a patient, and #%d is closed, so no board will show it. If the patient needs another ambulance, take a new call. Would put %1$s out of service."
                                .formatted(unit.designator(), held.incidentId()));
            }
        } else if (onTheWay && unit.status() != UnitStatus.REQUESTED && unit.status() != UnitStatus.CONFIRMED) {
            why = " went out of service before it arrived. Send another, and tell those on scene.";
        }
        if (!why.isEmpty()) {
            Tasks.raiseUrgent(decision, held.incidentId(), "", unit.designator() + why, null);
            decision.answer(decision.answer() + " " + unit.designator() + why);
        }
    }

    private static void arrivedAt(Decision decision, Incident incident) {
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

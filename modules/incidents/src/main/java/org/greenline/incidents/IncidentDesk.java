package org.greenline.incidents;

import static java.util.stream.Collectors.joining;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Typed;
import org.greenline.resources.Fleet;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** What a dispatcher does to an incident after it has opened. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class IncidentDesk {

    @Inject
    ManualShelf shelf;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    Dispatching dispatching;

    @Inject
    Assignments assignments;

    @Inject
    Tasks tasks;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    @Inject
    Event<IncidentClosed> closings;

    /** Sends the units named or, with none, the recommendation. Returns the designators of those that went. */
    public List<String> dispatch(long id, List<String> units) {
        Turnout turnout = units.isEmpty() ? Turnout.asRecommended() : Turnout.of(units);
        return dispatching.send(shelf.inForce(), files.lockOpen(id), turnout).stream()
                .map(Assignments::name)
                .toList();
    }

    /** Sends nobody: what the new run card adds shows as the recommendation. */
    public EventCode changeType(long id, @Nullable String code) {
        Incident incident = files.lockOpen(id);
        Manual manual = shelf.inForce();
        EventType type = UsableTypes.named(manual, code == null ? "" : code);
        if (!type.code().equals(incident.type())) {
            log.add(id, LogKind.TYPE, "Changed from " + incident.type() + " to " + type.code() + ".", type.citation());
            boolean timerRuns = ReportRules.of(manual)
                            .state(incident.type(), incident.reportClock(), incident.reportedForm())
                            .dueSince()
                    != null;
            if (incident.reportClock() != null && !timerRuns) {
                incident.startReportClock(clock.instant());
            }
            incident.changeType(type.code(), type.name(), type.citation());
            tasks.typeChanged(incident);
            tasks.raiseDue(manual, incident);
        }
        return type.code();
    }

    /** Raises the alarm level alone; the caller has checked the manual and sends the units. */
    public void strikeAlarm(long id, int level, Citation citation) {
        files.lockOpen(id).strikeAlarm(level);
        log.add(id, LogKind.REQUEST, "Struck alarm " + level + ".", citation);
    }

    public void relocate(long id, Whereabouts whereabouts) {
        Incident incident = files.lockOpen(id);
        Location from = Scenes.location(incident.scene());
        Location to = whereabouts.require(gazetteer);
        if (!to.equals(from)) {
            String area = to.sra() == from.sra() ? "" : to.sra() ? " Now in the SRA." : " Now outside the SRA.";
            log.add(id, LogKind.LOCATION, "Moved from " + from.text() + " to " + Scenes.inWords(to) + "." + area);
            incident.moveTo(Scenes.of(to));
            tasks.raiseDue(shelf.inForce(), incident);
        }
    }

    /** Allowed after the close too, since word often comes late. */
    public void note(long id, @Nullable String text) {
        String note = Typed.lines("note", "The note", text, 4000);
        Typed.required("note", "The note", note, 4000);
        log.add(files.get(id).id(), LogKind.NOTE, note);
    }

    public void strikeThrough(long id, long entry, @Nullable String reason) {
        log.strikeThrough(files.lock(id).id(), entry, Typed.line("reason", "The reason", reason, 300));
    }

    public void tickOff(long id, long task) {
        tasks.tickOff(files.lock(id).id(), task);
    }

    /** Returns its wording. */
    public String tickOffOldest(long id) {
        IncidentTask oldest = tasks.outstanding(files.lock(id).id()).stream()
                .findFirst()
                .orElseThrow(() -> new Conflict("Incident #" + id + " has nothing to do."));
        tasks.tickOff(oldest);
        return oldest.wording();
    }

    public void close(long id, @Nullable String disposition) {
        String outcome = Typed.line("disposition", "The disposition", disposition, 300);
        Incident incident = files.lockOpen(id);
        List<Assignment> held = assignments.on(id);
        if (!held.isEmpty()) {
            fleet.lock(held.stream().map(Assignment::unitId).toList());
            assignments.release(held, UnitStatus.AVAILABLE);
            String units = held.stream().map(Assignment::designator).collect(joining(", "));
            log.add(id, LogKind.STATUS, "Released " + units + ".");
        }
        tasks.outstanding(id)
                .forEach(
                        task -> log.add(id, LogKind.TASK, "Not done at the close: " + task.wording(), task.citation()));
        closings.fire(new IncidentClosed(id));
        incident.close(clock.instant(), outcome);
        log.add(id, LogKind.CLOSED, outcome.isEmpty() ? "Closed." : "Closed: " + outcome);
    }
}

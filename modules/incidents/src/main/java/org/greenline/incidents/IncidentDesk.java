package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.dispatch.SendUnits;
import org.greenline.incidents.intake.RecordCaller;
import org.greenline.incidents.priorities.SetPriority;
import org.greenline.incidents.tasks.TickOff;
import org.greenline.incidents.updates.AddNote;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.CheckIncident;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.incidents.updates.HoldCall;
import org.greenline.incidents.updates.MergeIncidents;
import org.greenline.incidents.updates.Relocate;
import org.greenline.incidents.updates.ReopenIncident;
import org.greenline.incidents.updates.ResumeCall;
import org.greenline.incidents.updates.SetEndTime;
import org.greenline.incidents.updates.SetSra;
import org.greenline.incidents.updates.StrikeAlarm;
import org.greenline.incidents.updates.StrikeThrough;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.ReportingParty;
import org.jspecify.annotations.Nullable;

/** The service that changes an incident after it has opened: its units, type, place, notes and close. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class IncidentDesk {

    @Inject
    Applier applier;

    /** Sends the units named or, with none, the recommendation. Returns the designators of those that went. */
    public List<String> dispatch(long id, List<String> units) {
        return applier.apply(new SendUnits(id, units));
    }

    /** As {@link #dispatch}, and gives the answer in words. */
    public String send(long id, List<String> units) {
        return applier.apply(new SendUnits(id, units), decision -> true)
                .decision()
                .answer();
    }

    /** Sends nobody: what the new run card adds shows as the recommendation. */
    public EventCode changeType(long id, @Nullable String code) {
        return applier.apply(new ChangeType(id, code == null ? "" : code));
    }

    /** Raises the alarm level alone; the caller has checked the manual and sends the units. */
    public void strikeAlarm(long id, int level, Citation citation) {
        applier.apply(new StrikeAlarm(id, level, citation));
    }

    public void relocate(long id, Whereabouts whereabouts) {
        relocate(id, whereabouts, false);
    }

    /** Gives the answer in words. Unless {@code replace} is set, a detail such as "rear of the gym" is added to the location. */
    public String relocate(long id, Whereabouts whereabouts, boolean replace) {
        return applier.apply(new Relocate(id, whereabouts, replace));
    }

    /** Allowed after the close too, since word often comes late. */
    public void note(long id, @Nullable String text) {
        applier.apply(new AddNote(id, text));
    }

    public void strikeThrough(long id, long entry, @Nullable String reason) {
        applier.apply(new StrikeThrough(id, entry, reason));
    }

    public void tickOff(long id, long task) {
        applier.apply(new TickOff(id, task));
    }

    /** Returns its wording. */
    public String tickOffOldest(long id) {
        return applier.apply(new TickOff(id, null));
    }

    /** A unit that has a patient stays unavailable until it clears. */
    public void close(long id, @Nullable String disposition) {
        applier.apply(new CloseIncident(id, disposition));
    }

    /** It then waits for units, and nobody is sent. */
    public void reopen(long id, @Nullable String reason) {
        applier.apply(new ReopenIncident(id, reason));
    }

    /** Closes the first incident, and gives the second its calls and its units. */
    public void merge(long id, long into) {
        applier.apply(new MergeIncidents(id, into));
    }

    /** With no time, for as long as the manual says. */
    public void hold(long id, @Nullable Instant until, @Nullable String reason) {
        applier.apply(new HoldCall(id, Objects.toString(until, ""), reason));
    }

    public void resume(long id) {
        applier.apply(new ResumeCall(id));
    }

    /** Takes null to go back to the manual's priority. */
    public void prioritise(long id, @Nullable Integer level) {
        applier.apply(new SetPriority(id, level));
    }

    public void recordCaller(long id, ReportingParty caller) {
        applier.apply(new RecordCaller(id, caller));
    }

    public void endAt(long id, Instant end) {
        applier.apply(new SetEndTime(id, end.toString()));
    }

    /** Takes null to go back to what the map says. */
    public void setSra(long id, @Nullable Boolean inside) {
        applier.apply(new SetSra(id, inside));
    }

    /** Starts its timers again. */
    public void check(long id) {
        applier.apply(new CheckIncident(id));
    }
}

package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.dispatch.SendUnits;
import org.greenline.incidents.tasks.TickOff;
import org.greenline.incidents.updates.AddNote;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.incidents.updates.Relocate;
import org.greenline.incidents.updates.StrikeAlarm;
import org.greenline.incidents.updates.StrikeThrough;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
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
}

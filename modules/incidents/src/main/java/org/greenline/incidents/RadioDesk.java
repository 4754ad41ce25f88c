package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.dispatch.CancelUnits;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.incidents.dispatch.CorrectTime;
import org.greenline.incidents.dispatch.DivertUnits;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.dispatch.StatusDetails;
import org.greenline.incidents.dispatch.SwapUnits;
import org.greenline.incidents.dispatch.UndoStatus;
import org.greenline.incidents.updates.NoteFromUnit;
import org.greenline.kernel.Conflict;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * The service that records units' statuses. Statuses may come in any order, since a crew may forget one. Going
 * available or out of service releases a unit from its incident.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class RadioDesk {

    @Inject
    Applier applier;

    /** Returns the units' designators. */
    public List<String> report(List<String> units, UnitStatus status) {
        return applier.apply(new ReportStatus(units, status, null));
    }

    /** As pressed on an incident's page: refused if the unit has since left that incident, or gone past this status. */
    public void reportOn(long incident, String unit, UnitStatus status) {
        String doubt = applier.apply(
                        new ReportStatus(List.of(unit), status, incident),
                        it -> it.question().isEmpty())
                .decision()
                .question();
        if (!doubt.isEmpty()) {
            throw new Conflict("Not done. " + doubt + " If that is right, type it as a command.");
        }
    }

    /** Notes a unit's words on its incident, and returns that incident's number. */
    public long note(String typed, String text) {
        return applier.apply(new NoteFromUnit(typed, text));
    }

    /**
     * A status with its details.
     *
     * @param on the incident meant; absent for the one that each unit is on
     * @param at its true time, when it is entered late or corrected
     */
    public List<String> report(
            List<String> units, UnitStatus status, StatusDetails details, @Nullable Long on, @Nullable Instant at) {
        return applier.apply(
                at == null
                        ? new ReportStatus(units, status, on, details)
                        : new CorrectTime(units, status, on, at.toString(), details));
    }

    /** Each of these gives its answer in words. */
    public String divert(List<String> units, long to) {
        return answer(new DivertUnits(units, to, null));
    }

    public String swap(String one, String other) {
        return answer(new SwapUnits(one, other, null));
    }

    public String cancel(List<String> units, @Nullable String reason) {
        return answer(new CancelUnits(units, null, reason));
    }

    public String undo(String unit) {
        return answer(new UndoStatus(unit, null));
    }

    public String check(List<String> units) {
        return answer(new CheckUnits(units, null));
    }

    private String answer(Command<?> command) {
        return applier.apply(command, decision -> true).decision().answer();
    }
}

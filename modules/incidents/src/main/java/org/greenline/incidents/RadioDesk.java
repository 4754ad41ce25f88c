package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.updates.NoteFromUnit;
import org.greenline.schema.resources.UnitStatus;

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

    /** As pressed on an incident's page: refused if the unit has left that incident since the page was drawn. */
    public void reportOn(long incident, String unit, UnitStatus status) {
        applier.apply(new ReportStatus(List.of(unit), status, incident));
    }

    /** Notes a unit's words on its incident, and returns that incident's number. */
    public long note(String typed, String text) {
        return applier.apply(new NoteFromUnit(typed, text));
    }
}

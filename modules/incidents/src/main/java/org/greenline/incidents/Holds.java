package org.greenline.incidents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/**
 * Keeps units for an incident that has asked their agencies for them. A held unit is assigned like any other, so it is
 * recommended nowhere else and is released at the close, but it is not dispatched. Callers hold the locks of the
 * incidents and of the units, and write the log.
 */
@ApplicationScoped
public class Holds {
    @Inject
    Fleet fleet;

    @Inject
    Assignments assignments;

    /** In the order of the units. The team is the designator under which they answer as one; empty for none. */
    public List<Assignment> request(Incident incident, List<UnitView> units, String team) {
        assignments.assign(incident, units, UnitStatus.REQUESTED, team, true);
        return assignments.holding(units.stream().map(UnitView::id).toList());
    }

    public void confirm(Assignment assignment) {
        fleet.setStatus(List.of(assignment.unitId()), UnitStatus.CONFIRMED);
    }

    public void release(List<Assignment> held) {
        assignments.release(held, UnitStatus.AVAILABLE);
    }

    /** The unit keeps its status and its team. One that is there already keeps its assignment too. */
    public Assignment move(Assignment assignment, Incident to) {
        return assignment.incidentId() == to.id() ? assignment : assignments.transfer(assignment, to);
    }
}

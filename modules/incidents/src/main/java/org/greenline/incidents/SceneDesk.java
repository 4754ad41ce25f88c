package org.greenline.incidents;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.dispatch.UndoStatus;
import org.greenline.incidents.tasks.Dangers;
import org.greenline.kernel.Refusal;
import org.greenline.schema.incidents.Assignment;

/** The service that reads what an incident's page shows and the board does not: its dangers, and who has left it. */
@Stateless
@RolesAllowed(STAFF)
public class SceneDesk {

    @Inject
    Applier applier;

    public Dangers dangers(long id) {
        return Dangers.on(applier.snapshot(), id);
    }

    /** The designators of the units that have left and not come back, the last to leave first. */
    public List<String> released(long id) {
        List<Assignment> all = applier.snapshot().rowsOn(id, Assignment.class);
        return all.stream()
                .filter(left -> all.stream().noneMatch(it -> it.unitId() == left.unitId() && it.releasedAt() == null))
                .sorted(comparing((Assignment it) -> requireNonNull(it.releasedAt()))
                        .reversed())
                .map(Assignment::designator)
                .distinct()
                .toList();
    }

    /** Whether the unit's last status is on this incident, and could be undone now. */
    public boolean canUndo(long id, String unit) {
        try {
            applier.preview(new UndoStatus(unit, id));
            return true;
        } catch (Refusal nothingToUndo) {
            return false;
        }
    }
}

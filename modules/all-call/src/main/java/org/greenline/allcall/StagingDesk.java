package org.greenline.allcall;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.allcall.commands.AdvanceUnits;
import org.greenline.allcall.commands.MoveStaging;
import org.greenline.allcall.commands.OpenStagingEvent;
import org.greenline.allcall.commands.StaffStaging;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.commands.Applier;
import org.jspecify.annotations.Nullable;

/** The service that staffs an all-call's staging area and records its units' progress. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class StagingDesk {

    @Inject
    Applier applier;

    /** What is left blank stays as it is, so two operators can each name one. */
    public void staff(long id, @Nullable String manager, @Nullable String assistant) {
        applier.apply(new StaffStaging(id, manager, assistant));
    }

    /** Gives the all-call another staging area, and pages every agency. */
    public void move(long id, @Nullable String site, @Nullable String address) {
        applier.apply(new MoveStaging(id, site, address));
    }

    /** Moves every unit that is not yet assigned to a new event on the channel. Later requests go there too. */
    @RolesAllowed(SUPERVISOR)
    public void openStagingEvent(long id, @Nullable String typedChannel) {
        applier.apply(new OpenStagingEvent(id, typedChannel));
    }

    /** Records that units, or whole task forces, are en route, at staging, assigned or released. */
    public void advance(long id, List<String> names, Stage to, @Nullable String assignment) {
        applier.apply(new AdvanceUnits(id, names, to, assignment));
    }
}

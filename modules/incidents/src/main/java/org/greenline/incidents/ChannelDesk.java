package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.channels.EstablishChannels;
import org.greenline.incidents.channels.MoveToChannel;
import org.greenline.incidents.commands.Applier;
import org.greenline.schema.incidents.RadioPlan;
import org.jspecify.annotations.Nullable;

/** The service that sets an incident's radio channels and staging area. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class ChannelDesk {

    @Inject
    Applier applier;

    /** What is left blank stays as it is, so two operators can each set one part; "none" takes a part away. */
    public RadioPlan establish(long id, @Nullable String command, @Nullable String tactical, @Nullable String staging) {
        return applier.apply(new EstablishChannels(id, command, tactical, staging));
    }

    public void moveUnits(long id, List<String> units, @Nullable String channel) {
        applier.apply(new MoveToChannel(id, units, channel));
    }
}

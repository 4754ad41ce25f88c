package org.greenline.incidents.updates;

import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.RadioPlan;

/** What an all-call does to its staging event and its units. It pages and tells them itself. */
public final class StagingEvents {
    private StagingEvents() {}

    /** Opens it again if it is closed, at this site and with no channels. */
    public static Incident useAgain(Decision decision, Incident event, Whereabouts site) {
        if (event.closedAt() != null) {
            decision.edit(event).reopen(decision.when());
            decision.log(event.id(), LogKind.REOPENED, "Reopened for the all-call's staging.");
        }
        move(decision, event, site);
        decision.edit(event).establish(RadioPlan.NONE);
        return event;
    }

    public static void move(Decision decision, Incident event, Whereabouts site) {
        decision.edit(event).moveTo(SceneMapper.of(decision.locate(site)));
    }

    /** The unit's present status counts as reached on its new assignment. */
    public static void keepStatus(Decision decision, Assignment next) {
        decision.edit(next).reach(decision.unit(next.unitId()).status(), decision.when());
    }

    public static void giveOwnChannel(Decision decision, Assignment held, String channel) {
        decision.edit(held).switchTo(channel);
    }

    public static void leaveOwnChannel(Decision decision, Assignment held) {
        decision.edit(held).switchTo("");
    }
}

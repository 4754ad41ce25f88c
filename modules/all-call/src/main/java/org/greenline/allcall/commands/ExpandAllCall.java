package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.allcall.Ask;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Conflict;
import org.greenline.schema.allcall.AllCallWave;
import org.jspecify.annotations.Nullable;

/**
 * Calls further regions or, once all are called, any available resource.
 *
 * @param broadcastsSeen how many the sender knows of; if given, an expansion that they have not seen refuses this one
 */
public record ExpandAllCall(long allCall, Ask ask, @Nullable Integer broadcastsSeen)
        implements AllCallCommand<SendAllCall.Sent> {

    @Override
    public List<Long> units(Snapshot snapshot) {
        return AllCallSteps.wholeFleet(snapshot);
    }

    @Override
    public SendAllCall.Sent decide(Decision decision) {
        AllCallSteps steps = AllCallSteps.standing(decision, allCall);
        List<AllCallWave> waves = steps.waves();
        if (broadcastsSeen != null && broadcastsSeen != waves.size()) {
            throw new Conflict("%s has expanded this all-call in the meantime. Look at it before you ask for more."
                    .formatted(waves.get(waves.size() - 1).sentBy()));
        }
        AllCallSituation at = steps.situation();
        BroadcastPlan plan = BroadcastPlan.of(ask, at);
        steps.broadcast(plan);
        GapTasks.renew(steps);
        return new SendAllCall.Sent(allCall, plan, at);
    }
}

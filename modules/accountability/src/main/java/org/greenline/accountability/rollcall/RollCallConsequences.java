package org.greenline.accountability.rollcall;

import jakarta.enterprise.context.ApplicationScoped;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.MergedTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.schema.incidents.Incident;

/** A roll call does not end in silence with its incident. */
@ApplicationScoped
public class RollCallConsequences implements Consequences {

    @Override
    public void closing(Decision decision, Incident incident) {
        Roll.underWay(decision, incident.id()).ifPresent(roll -> {
            decision.askAlso("A roll call is under way on #" + incident.id() + ". " + roll.missingInWords());
            roll.giveUp(decision, "not finished at the close");
        });
    }

    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        MergedTasks.carryWithTopic(decision, from, into, AnswerRollCall.NO_PAR_TOPIC);
        Roll.underWay(decision, from.id()).ifPresent(roll -> {
            roll.giveUp(decision, "not finished at the merge");
            decision.askAlso("A roll call is under way on #" + from.id() + ". " + roll.missingInWords());
            Tasks.raiseUrgent(
                    decision,
                    into.id(),
                    "",
                    "Call the roll again: the one on #" + from.id() + " was not finished. " + roll.missingInWords(),
                    null);
        });
    }
}

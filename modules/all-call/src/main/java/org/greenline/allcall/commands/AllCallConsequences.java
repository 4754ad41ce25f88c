package org.greenline.allcall.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Incident;

/** An all-call ends with its incident, and its staging event with it. */
@ApplicationScoped
public class AllCallConsequences implements Consequences {

    private static final String TWO_AREAS = "two staging areas";

    @Override
    public Set<Long> closedWith(IdLookup lookup, long incident) {
        return lookup.part(AllCallQueries.class).stagingEventsOf(incident);
    }

    @Override
    public void stagingAreaSet(Decision decision, Incident incident) {
        String area = incident.radioPlan().stagingArea();
        Tasks.withdraw(decision, incident.id(), TWO_AREAS);
        for (AllCall call : decision.rowsOn(incident.id(), AllCall.class)) {
            if (call.standing() && !call.staging().site().equalsIgnoreCase(area)) {
                String told = "The all-call sends its task forces to "
                        + call.staging().site();
                decision.askFirst(told + ". Would give #" + incident.id() + " a second staging area, " + area + ".");
                String task = told + ", but the incident stages at " + area + ". Tell them which is theirs.";
                Tasks.raiseUrgent(decision, incident.id(), TWO_AREAS, task, null);
            }
        }
    }

    @Override
    public void closing(Decision decision, Incident incident) {
        decision.rowsOn(incident.id(), AllCall.class).stream()
                .filter(AllCall::standing)
                .forEach(call -> {
                    StandDown.standDown(new AllCallSteps(decision, call), "The incident is closed.", false);
                    decision.askAlso("Would stand its all-call down, and page every agency.");
                });
    }
}

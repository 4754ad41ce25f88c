package org.greenline.allcall.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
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

    /** Agencies know an all-call by its incident, and a staging event is kept apart on purpose. */
    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        AllCallQueries allCalls = decision.part(AllCallQueries.class);
        if (allCalls.standingOn(from.id()).isPresent()) {
            throw new Conflict("An all-call stands on #%d. Merge #%d into it instead, or stand the all-call down."
                    .formatted(from.id(), into.id()));
        }
        if (allCalls.standingOn(into.id())
                .filter(call -> call.incidentId() != into.id())
                .isPresent()) {
            throw new Conflict("#" + into.id() + " is an all-call's staging event. Merge into its incident instead.");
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

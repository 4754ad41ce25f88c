package org.greenline.allcall.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.Set;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/** What the commands of incidents and units do to an all-call. It ends with its incident, and its staging event with it. */
@ApplicationScoped
public class AllCallConsequences implements Consequences {

    private static final String TWO_AREAS = "two staging areas";

    @Override
    public Set<Long> closedWith(IdLookup lookup, long incident) {
        return lookup.part(AllCallQueries.class).stagingEventsOf(incident);
    }

    @Override
    public Set<Long> heirs(IdLookup lookup, long incident) {
        return lookup.part(AllCallQueries.class).incidentStagedOn(incident);
    }

    @Override
    public void handingOver(Decision decision, Incident incident) {
        stagedOn(decision, incident).ifPresent(steps -> SeparateStaging.handBack(steps, incident));
    }

    @Override
    public void decided(Decision decision) {
        DropOuts.record(decision);
        SceneQuestions.followStatuses(decision);
        SeparateStaging.refuseOtherLocation(decision);
        NewOrders.pageChanges(decision);
    }

    @Override
    public void undone(Decision decision, Assignment held, UnitStatus status) {
        AllCallSteps.placing(decision, held).ifPresent(steps -> DropOuts.undone(steps, held, status));
    }

    @Override
    public boolean keepsPlace(Decision decision, Assignment held) {
        return standing(decision, held).isPresent();
    }

    @Override
    public Optional<String> stagingOf(Decision decision, Assignment held) {
        return held.arrived()
                ? Optional.empty()
                : standing(decision, held).map(it -> it.call().staging().site());
    }

    @Override
    public boolean relieving(Decision decision, Assignment left, long relief) {
        Optional<AllCallSteps> allCall = standing(decision, left);
        allCall.ifPresent(steps -> Substitutes.relieve(steps, left, decision.unit(relief)));
        return allCall.isPresent();
    }

    @Override
    public void stagingAreaSet(Decision decision, Incident incident) {
        String area = incident.radioPlan().stagingArea();
        Tasks.withdraw(decision, incident.id(), TWO_AREAS);
        AllCall call = decision.part(AllCallQueries.class)
                .standingOn(incident.id())
                .map(decision::own)
                .orElse(null);
        if (call == null || call.staging().site().equalsIgnoreCase(area)) {
            return;
        }
        String move = "\"#%d allcall staging %s\"".formatted(call.incidentId(), area);
        if (call.incidentId() != incident.id()) {
            throw SeparateStaging.movedWithTheAllCall(call, area);
        }
        String told = "The all-call sends its task forces to " + call.staging().site();
        decision.askFirst(told + ". Would give #" + incident.id() + " a second staging area, " + area + ".");
        String task = told + ", but the incident stages at " + area + ". They keep to their own, unless you write "
                + move + ".";
        Tasks.raiseUrgent(decision, incident.id(), TWO_AREAS, task, null);
    }

    /** The warning of two staging areas names one that the all-call no longer has. */
    static void settleAreas(AllCallSteps steps) {
        Tasks.withdraw(steps.decision(), steps.call().incidentId(), TWO_AREAS);
    }

    /** Agencies know an all-call by its incident, and a staging event is kept apart on purpose. */
    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        AllCallQueries allCalls = decision.part(AllCallQueries.class);
        if (stagedOn(decision, from).isPresent()) {
            throw new Conflict("#" + from.id()
                    + " is an all-call's staging event. Close it, and its units go back to their incident.");
        }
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

    private static Optional<AllCallSteps> standing(Decision decision, Assignment held) {
        return AllCallSteps.placing(decision, held).filter(it -> it.call().standing());
    }

    private static Optional<AllCallSteps> stagedOn(Decision decision, Incident event) {
        return decision.part(AllCallQueries.class)
                .standingOn(event.id())
                .filter(call -> call.incidentId() != event.id())
                .map(call -> new AllCallSteps(decision, decision.own(call)));
    }
}

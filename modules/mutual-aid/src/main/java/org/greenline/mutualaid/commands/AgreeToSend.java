package org.greenline.mutualaid.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.greenline.escalation.commands.RequestSteps;
import org.greenline.escalation.commands.RequestUnits;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.AskFirst;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.dispatch.DivertUnits;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.incidents.Incident;

/**
 * Sends units whose own centre has agreed. Each takes a place that the run card still owes, else one in the oldest team or
 * request that is short. One that is on another incident is diverted.
 *
 * @param team the team that they are to join; empty for whichever needs them
 * @param by who agreed, in any words; may be empty
 */
public record AgreeToSend(long incident, List<String> named, String team, String by)
        implements IncidentCommand<NoResult> {
    @Override
    public LockScope scope(IdLookup lookup) {
        return new DivertUnits(named, incident, null).scope(lookup);
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return snapshot.unitsCalled(Assignments.FIELD, named);
    }

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        AskFirst.agreed(decision, TypedText.line("by", "Who agreed", by, 200));
        List<String> answers = new ArrayList<>();
        for (UnitView unit : askedFirst(decision, named)) {
            decision.answer("");
            answers.add(send(decision, it, unit));
        }
        decision.answer(String.join(" ", answers));
        return NoResult.DONE;
    }

    static List<UnitView> askedFirst(Decision decision, List<String> named) {
        List<UnitView> units = decision.units(decision.unitsCalled(Assignments.FIELD, named));
        if (units.isEmpty()) {
            throw new BadInput(Assignments.FIELD, "Name at least one unit.");
        }
        for (UnitView unit : units) {
            if (!unit.askFirst()) {
                throw new BadInput(
                        Assignments.FIELD,
                        unit.designator() + " is not of an agency that is asked first, so no centre answers for it.");
            }
        }
        return units;
    }

    private String send(Decision decision, Incident it, UnitView unit) {
        String name = Assignments.name(unit);
        if (unit.status().onIncident()) {
            if (!team.isEmpty()) {
                throw new Conflict(name + " is on an incident. Release it before it joins " + team + ".");
            }
            new DivertUnits(List.of(name), incident, null).decide(decision);
            return decision.answer();
        }
        ResourceRequest request = team.isEmpty() && isOwedByTheCard(decision, it, unit)
                ? null
                : AidOffers.shortOn(decision, incident).stream()
                        .filter(open -> team.isEmpty() || open.team().equalsIgnoreCase(team))
                        .filter(open -> RequestSteps.needs(open).stream().anyMatch(need -> need.metBy(unit)))
                        .findFirst()
                        .orElse(null);
        if (request != null) {
            // The unit was named, so there is no choice to confirm.
            String question = decision.question();
            RequestUnits.join(decision, request, List.of(unit));
            decision.askFirst(question);
            return "Dispatched %s to #%d, %s."
                    .formatted(
                            name,
                            incident,
                            request.team().isEmpty() ? "for " + request.wording() : "with " + request.team());
        }
        if (!team.isEmpty()) {
            throw new Conflict("#%d has no team %s that is short of a unit like %s.".formatted(incident, team, name));
        }
        Dispatching.send(decision, it, Turnout.of(List.of(name)), UnitsDispatched.Cause.LATER);
        return "Dispatched " + name + " to #" + incident + ".";
    }

    private static boolean isOwedByTheCard(Decision decision, Incident it, UnitView unit) {
        Recommendation balance = Dispatching.balance(decision, it, it.type());
        return balance.toAsk().stream().anyMatch(pick -> pick.unit().id() == unit.id());
    }
}

package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;

/** Sends the units named or, with none, the recommendation. The result is the designators of those that went. */
public record SendUnits(long incident, List<String> named) implements IncidentCommand<List<String>> {

    @Override
    public Set<Long> units(Snapshot snapshot) {
        Incident it = snapshot.incident(incident);
        return Dispatching.contested(snapshot, it.type(), it.scene().agency(), turnout());
    }

    @Override
    public List<String> decide(Decision decision) {
        List<UnitView> sent =
                Dispatching.send(decision, decision.openIncident(incident), turnout(), UnitsDispatched.Cause.LATER);
        List<UnitView> there = decision
                .units(decision.unitsCalled(Assignments.FIELD, turnout().named()))
                .stream()
                .filter(unit -> sent.stream().noneMatch(it -> it.id() == unit.id()))
                .toList();
        String already = there.stream()
                .map(unit -> " %s is already on #%d: %s."
                        .formatted(unit.designator(), incident, unit.status().label()))
                .collect(joining());
        String done = !sent.isEmpty()
                ? "Dispatched " + Assignments.names(sent) + " to #" + incident + "."
                : named.isEmpty() ? "Nothing to send to #" + incident + ": " + whyNone(decision) : "Nothing was sent.";
        decision.answer(done + already);
        return sent.stream().map(Assignments::name).toList();
    }

    private String whyNone(Decision decision) {
        Incident it = decision.incident(incident);
        Recommendation balance = Dispatching.balance(decision, it, it.type());
        return "no unit is recommended. "
                + (balance.shortfalls().isEmpty()
                        ? balance.basis()
                        : balance.shortfalls().stream()
                                .map(Recommendation.Shortfall::text)
                                .collect(joining(" ")))
                + balance.toAskInWords();
    }

    private Turnout turnout() {
        return named.isEmpty() ? Turnout.asRecommended() : Turnout.of(named);
    }
}

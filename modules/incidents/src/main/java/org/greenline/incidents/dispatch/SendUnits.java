package org.greenline.incidents.dispatch;

import java.util.List;
import java.util.Set;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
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
        decision.answer(
                sent.isEmpty()
                        ? "Nothing to send to #" + incident
                                + (named.isEmpty() ? ": no unit is recommended." : ": already on it.")
                        : "Dispatched " + Assignments.names(sent) + " to #" + incident + ".");
        return sent.stream().map(Assignments::name).toList();
    }

    private Turnout turnout() {
        return named.isEmpty() ? Turnout.asRecommended() : Turnout.of(named);
    }
}

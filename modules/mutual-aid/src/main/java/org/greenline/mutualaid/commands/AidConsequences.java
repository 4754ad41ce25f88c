package org.greenline.mutualaid.commands;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.resources.Fleet;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidRefusal;

/** Keeps orders and refusals true as their incidents move on, and has a neighbour told of a call in its own area. */
@ApplicationScoped
public class AidConsequences implements Consequences {
    private static final String THEIR_AREA = "their area:";

    @Inject
    Fleet fleet;

    /** Ours go meanwhile, since the boundary may be wrong and nobody knows yet that the neighbour has the call. */
    @Override
    public void located(Decision decision, Incident incident) {
        String agency = incident.scene().agency();
        String name = agency == null || UsableTypes.trackingOnly(decision.manual(), incident.type())
                ? null
                : fleet.askFirst(agency).orElse(null);
        String topic = THEIR_AREA + agency;
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> task.topic().startsWith(THEIR_AREA) && !task.topic().equals(topic));
        if (name != null
                && decision.rowsOn(incident.id(), IncidentTask.class).stream()
                        .noneMatch(task -> task.topic().equals(topic) && !isWithdrawn(task))) {
            Tasks.raiseUrgent(
                    decision,
                    incident.id(),
                    topic,
                    "This is in the area of " + name + ". Tell its centre, and ask what it sends.",
                    null);
        }
    }

    private static boolean isWithdrawn(IncidentTask task) {
        return task.done() && task.doneBy().isEmpty();
    }

    @Override
    public void decided(Decision decision) {
        Arrivals.follow(decision);
    }

    @Override
    public void closing(Decision decision, Incident incident) {
        for (AidOrder order : Orders.open(decision, incident.id())) {
            decision.edit(order).cancel();
            Orders.log(decision, order, " (" + Orders.inWords(order) + ") is cancelled: incident closed.");
            decision.askAlso("Would cancel order " + order.number() + ": " + Orders.inWords(order) + ".");
            decision.answer(decision.answer() + " Tell " + order.supplier() + " that order " + order.number()
                    + " is cancelled.");
        }
    }

    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        decision.rowsOn(from.id(), AidRefusal.class)
                .forEach(it -> decision.insert(new AidRefusal(into.id(), it.unitId())));
        for (AidOrder order : Orders.open(decision, from.id())) {
            // Each incident numbers its own orders.
            String number = Orders.numbered(decision, into.id(), order.number()).isEmpty()
                    ? order.number()
                    : order.number() + "/" + from.id();
            AidOrder copy = decision.insertNumbered(order.copyFor(into.id(), number));
            OrderProgress.of(decision, order).parts().forEach(it -> decision.insert(it.copyFor(copy)));
            decision.edit(order).markMoved();
            Orders.log(decision, order, " has moved to #" + into.id() + ".");
            Orders.log(decision, copy, ", from #" + from.id() + ": " + Orders.inWords(copy) + ".");
        }
    }
}

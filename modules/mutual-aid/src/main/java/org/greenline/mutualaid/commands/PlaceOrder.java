package org.greenline.mutualaid.commands;

import java.time.Instant;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;

/**
 * Records an order that was placed with a neighbour or the region.
 *
 * @param expected the time that was promised at once, as it was typed; empty for none
 */
public record PlaceOrder(long incident, String number, String wanted, String supplier, String expected)
        implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        decision.openIncident(incident);
        String written = Orders.number(number);
        Orders.numbered(decision, incident, written).ifPresent(it -> {
            throw new Conflict(
                    "#%d has order %s already: %s. To change it, write \"#%1$d order %2$s change\" and what is wanted."
                            .formatted(incident, it.number(), Orders.inWords(it)));
        });
        AidOrder order = decision.insertNumbered(new AidOrder(
                incident,
                written,
                TypedText.required("from", "Whom it is ordered from", supplier, 100),
                TypedText.required("wanted", "What is ordered", wanted, 200),
                decision.when()));
        Instant at = Orders.expectedAt(expected, decision.localTime(), decision::askAlso);
        if (at != null) {
            decision.insert(new AidOrderPart(order, order.wanted(), at, decision.when()));
        }
        String what = ": " + Orders.inWords(order)
                + (at == null ? "." : ", expected at " + TypedTime.said(at, decision.localTime()) + ".");
        Orders.log(decision, order, what);
        decision.answer("Order " + written + " on #" + incident + what);
        return NoResult.DONE;
    }
}

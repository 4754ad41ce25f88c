package org.greenline.mutualaid.commands;

import java.time.Instant;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.schema.mutualaid.AidOrder;

/**
 * Records news of an order. Each text may be empty.
 *
 * @param words what is promised, what is wanted now, or a reason or a remark
 * @param supplier for a change: whom it is now ordered from
 * @param expected for a promise: its time, as it was typed
 */
public record UpdateOrder(long incident, String number, News news, String words, String supplier, String expected)
        implements IncidentCommand<NoResult> {
    public enum News {
        PROMISED,
        CHANGED,
        CHASED,
        FILLED,
        CANCELLED
    }

    @Override
    public NoResult decide(Decision decision) {
        decision.openIncident(incident);
        String typed = Orders.number(number);
        AidOrder order = decision.edit(Orders.numbered(decision, incident, typed)
                .orElseThrow(() -> new NotFound("#" + incident + " has no order " + typed + " that stands.")));
        if (!order.open() && news != News.PROMISED && news != News.CHANGED) {
            throw new Conflict("Order " + order.number() + " is filled already.");
        }
        String said = TypedText.line("words", "The text", words, 200);
        String remark = said.isEmpty() ? "." : ": " + said + ".";
        String what = switch (news) {
            case PROMISED -> promise(decision, order, said);
            case CHANGED -> change(decision, order, said);
            case CHASED -> chase(decision, order) + remark;
            case FILLED -> {
                order.markFilled();
                yield " is filled" + remark;
            }
            case CANCELLED -> {
                order.cancel();
                decision.askFirst("Would cancel order " + order.number() + ": " + Orders.inWords(order) + ".");
                yield " (" + Orders.inWords(order) + ") is cancelled" + remark;
            }
        };
        Orders.log(decision, order, what);
        decision.answer("Order " + order.number() + what);
        return NoResult.DONE;
    }

    /** A new time keeps what was promised, and new words keep the time while that is still to come. */
    private String promise(Decision decision, AidOrder order, String said) {
        Instant at = Orders.expectedAt(decision, expected);
        Instant earlier = order.expectedAt();
        order.promise(
                !said.isEmpty() ? said : order.promised().isEmpty() ? order.wanted() : order.promised(),
                at == null && earlier != null && earlier.isAfter(decision.when()) ? earlier : at,
                decision.when());
        return " is promised: " + Orders.promiseInWords(order, decision.localTime()) + ".";
    }

    private String change(Decision decision, AidOrder order, String said) {
        String from = TypedText.line("from", "Whom it is ordered from", supplier, 100);
        if (said.isEmpty() && from.isEmpty()) {
            throw new BadInput("wanted", "Say what is wanted now, or from whom.");
        }
        String was = Orders.inWords(order);
        order.change(from.isEmpty() ? order.supplier() : from, said.isEmpty() ? order.wanted() : said, decision.when());
        return " is now " + Orders.inWords(order) + ", and awaits an answer. It was " + was + ".";
    }

    private static String chase(Decision decision, AidOrder order) {
        order.chase(decision.when());
        return " was chased with " + order.supplier();
    }
}

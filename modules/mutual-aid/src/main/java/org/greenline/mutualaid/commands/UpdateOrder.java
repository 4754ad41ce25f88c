package org.greenline.mutualaid.commands;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;
import org.jspecify.annotations.Nullable;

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

    /** A new time alone is for what is due next. New words stand beside the earlier ones, or replace some of them. */
    private String promise(Decision decision, AidOrder order, String said) {
        Instant now = decision.when();
        Instant at = Orders.expectedAt(expected, decision.localTime(), decision::askAlso);
        OrderProgress before = OrderProgress.of(decision, order);
        List<AidOrderPart> awaited = before.awaited();
        String instead = "";
        order.reopen();
        if (said.isEmpty() && !awaited.isEmpty()) {
            Instant next = awaited.get(0).expectedAt();
            awaited.stream()
                    .filter(it -> Objects.equals(it.expectedAt(), next))
                    .forEach(it -> decision.edit(it).expect(at == null ? ifToCome(next, now) : at, now));
        } else {
            String coming = said.isEmpty() ? order.wanted() : said;
            List<AidOrderPart> replaced = before.replacedBy(coming);
            replaced.forEach(it -> decision.edit(it).reach(AidOrderPart.Stage.WITHDRAWN, now));
            Instant kept = replaced.isEmpty() || !awaited.contains(replaced.get(0))
                    ? null
                    : ifToCome(replaced.get(0).expectedAt(), now);
            OrderWords.promises(coming)
                    .forEach(it -> decision.insert(new AidOrderPart(order, it, at == null ? kept : at, now)));
            instead = replaced.stream()
                    .flatMap(it -> OrderWords.names(it.words()).stream())
                    .filter(name -> !OrderWords.mention(coming, name))
                    .collect(joining(", "));
        }
        String promise = OrderProgress.of(decision, order).awaitedInWords(decision.localTime());
        return " is promised: " + (promise.isEmpty() ? "nothing that has not come" : promise) + "."
                + (instead.isEmpty() ? "" : " No longer expected: " + instead + ".");
    }

    private static @Nullable Instant ifToCome(@Nullable Instant at, Instant now) {
        return at != null && at.isAfter(now) ? at : null;
    }

    private String change(Decision decision, AidOrder order, String said) {
        String from = TypedText.line("from", "Whom it is ordered from", supplier, 100);
        if (said.isEmpty() && from.isEmpty()) {
            throw new BadInput("wanted", "Say what is wanted now, or from whom.");
        }
        String was = Orders.inWords(order);
        OrderProgress.of(decision, order)
                .at(AidOrderPart.Stage.PROMISED)
                .forEach(it -> decision.edit(it).reach(AidOrderPart.Stage.WITHDRAWN, decision.when()));
        order.change(from.isEmpty() ? order.supplier() : from, said.isEmpty() ? order.wanted() : said, decision.when());
        return " is now " + Orders.inWords(order) + ", and awaits an answer. It was " + was + ".";
    }

    private static String chase(Decision decision, AidOrder order) {
        order.chase(decision.when());
        return " was chased with " + order.supplier();
    }
}

package org.greenline.mutualaid.commands;

import static java.util.stream.Collectors.toSet;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.ARRIVED;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.EN_ROUTE;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.GONE;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.WITHDRAWN;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.StateChange;
import org.greenline.resources.UnitView;
import org.greenline.resources.Visitor;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;
import org.greenline.schema.resources.UnitStatus;

/** Counts visitors against their orders. An order is filled when they have come, not when they set out. */
final class Arrivals {
    private Arrivals() {}

    /** Follows any command that gives a visitor a status. One with no visitor costs no query. */
    static void follow(Decision decision) {
        Set<Long> visitors = decision.changes(StateChange.StatusSet.class).stream()
                .flatMap(it -> it.units().stream())
                .filter(UnitView::visiting)
                .map(UnitView::id)
                .collect(toSet());
        if (visitors.isEmpty()) {
            return;
        }
        decision.changes(StateChange.Updated.class).stream()
                .flatMap(it -> it.row() instanceof Assignment held && visitors.contains(held.unitId())
                        ? Stream.of(held.incidentId())
                        : Stream.empty())
                .distinct()
                .filter(incident -> decision.incident(incident).closedAt() == null)
                .flatMap(incident -> decision.rowsOn(incident, AidOrderPart.class).stream())
                .filter(part -> part.stage() != WITHDRAWN && visitors.contains(part.unitId()))
                .forEach(part -> follow(decision, part));
    }

    /** Counts a visitor that is new, or described anew, and takes back what it counted for before. */
    static void enter(Decision decision, long incident, long unit, Visitor visitor, boolean sameOrder) {
        String number = visitor.visit().orderNumber();
        AidOrderPart before = decision.rowsOn(incident, AidOrderPart.class).stream()
                .filter(it -> it.stage() != WITHDRAWN && Objects.equals(it.unitId(), unit))
                .findFirst()
                .orElse(null);
        AidOrder was = before == null ? null : orderOf(decision, before);
        // A merge may have renumbered it.
        AidOrder order = sameOrder && was != null
                ? was
                : Orders.numbered(decision, incident, number).orElse(null);
        if (before != null) {
            decision.edit(before).reach(WITHDRAWN, decision.when());
        }
        if (was != null && !was.equals(order) && stands(was)) {
            report(decision, was, ": " + visitor.designator() + " is not on it", true);
        }
        if (order == null || !stands(order)) {
            say(decision, number.isEmpty() ? "" : "No order " + number + " is recorded on #" + incident + ".");
        } else if (!order.open() && !order.equals(was)) {
            say(decision, "Order " + number + " was filled already.");
        } else if (OrderProgress.of(decision, order)
                .at(ARRIVED)
                .anyMatch(it -> it.words().equals(visitor.designator()))) {
            say(decision, "It has been counted on order " + order.number() + " already.");
        } else {
            count(decision, order, unit, visitor);
        }
    }

    /** Empty when it is what the order wants. */
    static String doubt(Snapshot at, AidOrder order, Visitor visitor) {
        return OrderProgress.of(at, order).worthOf(at.manual(), visitor) > 0
                ? ""
                : "%s is not what order %s still wants (%s), and does not count against it."
                        .formatted(visitor.designator(), order.number(), order.wanted());
    }

    private static void count(Decision decision, AidOrder order, long unit, Visitor visitor) {
        String doubt = doubt(decision, order, visitor);
        AidOrderPart part = decision.insert(AidOrderPart.visitor(
                order,
                unit,
                visitor.designator(),
                visitor.kind(),
                OrderProgress.of(decision, order).worthOf(decision.manual(), visitor),
                decision.when()));
        part.reach(stageOf(decision, part), decision.when());
        if (!doubt.isEmpty()) {
            decision.askAlso(doubt + " Would add it all the same.");
            decision.log(order.incidentId(), LogKind.OVERRIDE, doubt);
            say(
                    decision,
                    doubt
                            + " If it will do, write \"#%d order %s filled\"."
                                    .formatted(order.incidentId(), order.number()));
        }
        report(decision, order, part, true);
    }

    private static void follow(Decision decision, AidOrderPart part) {
        AidOrderPart.Stage now = stageOf(decision, part);
        AidOrder order = orderOf(decision, part);
        if (now != part.stage() && stands(order)) {
            boolean loss = now == GONE || part.stage() == ARRIVED;
            decision.edit(part).reach(now, decision.when());
            report(decision, order, part, loss && part.countsAs() > 0);
        }
    }

    private static void report(Decision decision, AidOrder order, AidOrderPart part, boolean mayReopen) {
        if (part.stage() == ARRIVED && OrderProgress.of(decision, order).hasAllCome() && order.open()) {
            decision.edit(order).markFilled();
            tell(decision, order, " is filled by " + part.words() + ".");
        } else if (part.stage() == ARRIVED) {
            report(decision, order, " has brought " + part.words(), mayReopen);
        } else if (part.stage() == GONE
                && part.countsAs() > 0
                && !OrderProgress.of(decision, order).hasAllCome()) {
            decision.edit(order).reopen();
            tell(
                    decision,
                    order,
                    " is open again: %s left before it arrived. Ask %s for another, or cancel the order."
                            .formatted(part.words(), order.supplier()));
        } else if (part.stage() == EN_ROUTE) {
            report(decision, order, " has " + part.words() + " en route", mayReopen);
        }
    }

    private static void report(Decision decision, AidOrder order, String news, boolean mayReopen) {
        OrderProgress progress = OrderProgress.of(decision, order);
        if (mayReopen && !progress.hasAllCome()) {
            decision.edit(order).reopen();
        }
        tell(
                decision,
                order,
                news
                        + (!order.open()
                                ? "."
                                : progress.isAllOnItsWay()
                                        ? ", and stays open until all have arrived."
                                        : ", with " + progress.stillToCome() + " still to come."));
    }

    private static AidOrderPart.Stage stageOf(Decision decision, AidOrderPart part) {
        List<Assignment> turns = decision.rowsOn(part.incidentId(), Assignment.class).stream()
                .filter(it -> Objects.equals(part.unitId(), it.unitId()))
                .toList();
        if (turns.stream().anyMatch(it -> it.arrived() || it.reached(UnitStatus.STAGED) != null)) {
            return ARRIVED;
        }
        return turns.stream().anyMatch(it -> it.releasedAt() == null) ? EN_ROUTE : GONE;
    }

    private static AidOrder orderOf(Decision decision, AidOrderPart part) {
        return decision.rowsOn(part.incidentId(), AidOrder.class).stream()
                .filter(it -> it.id() == part.orderId())
                .findFirst()
                .orElseThrow();
    }

    private static boolean stands(AidOrder order) {
        return order.open() || order.stage() == AidOrder.Stage.FILLED;
    }

    private static void tell(Decision decision, AidOrder order, String what) {
        Orders.log(decision, order, what);
        say(decision, "Order " + order.number() + what);
    }

    private static void say(Decision decision, String words) {
        decision.answer((decision.answer() + " " + words).strip());
    }
}

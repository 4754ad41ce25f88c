package org.greenline.mutualaid.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.greenline.escalation.rules.Teams;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.resources.Visitor;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.schema.resources.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Puts a team or a unit from outside on an incident, and so in the fleet. For one that is on it already, it corrects
 * what was said.
 *
 * @param status en route, staged or on scene; absent for en route, or to leave it as it is
 */
public record AddVisitor(
        long incident, VisitorWords words, @Nullable UnitStatus status) implements IncidentCommand<NoResult> {
    private static final Set<UnitStatus> ARRIVING = Set.of(UnitStatus.EN_ROUTE, UnitStatus.STAGED, UnitStatus.ON_SCENE);

    public AddVisitor {
        if (status != null && !ARRIVING.contains(status)) {
            throw new BadInput("status", "A visitor comes en route, staged or on scene.");
        }
    }

    /**
     * Inserts the row that is to be locked, which is in no list until it is on an incident. Each visit has its own, so that
     * the records of an earlier one stay as they were.
     */
    @Override
    public List<Long> units(Snapshot snapshot) {
        VisitorRows rows = snapshot.part(VisitorRows.class);
        rows.holdNames();
        Visitor visitor = read(snapshot);
        return List.of(rowFor(snapshot, visitor).map(UnitView::id).orElseGet(() -> rows.add(visitor, snapshot.when())));
    }

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Visitor visitor = read(decision);
        String said = inWords(decision.manual(), visitor);
        UnitView unit =
                rowFor(decision, visitor).map(row -> decision.unit(row.id())).orElse(null);
        if (unit == null) {
            // Only a preview has no row yet.
            decision.askFirst("Would add " + said + ".");
            Orders.numbered(decision, incident, visitor.visit().orderNumber())
                    .filter(AidOrder::open)
                    .ifPresent(order -> decision.askAlso(Arrivals.doubt(decision, order, visitor)));
            return NoResult.DONE;
        }
        Visitor before = decision.part(VisitorRows.class).described(unit);
        if (unit.hasLeft()) {
            decision.answer("Added to #" + incident + ": " + said + ".");
            arrive(decision, it, unit, said);
        } else {
            correct(decision, unit, !before.equals(visitor), visitor, said);
        }
        if (status != null || unit.hasLeft()) {
            ReportStatus.record(
                    decision,
                    decision.unit(unit.id()),
                    Assignments.required(decision, decision.unit(unit.id()), incident),
                    Objects.requireNonNullElse(status, UnitStatus.EN_ROUTE));
        }
        if (unit.hasLeft() || !before.equals(visitor)) {
            Arrivals.enter(
                    decision,
                    incident,
                    unit.id(),
                    visitor,
                    before.visit().orderNumber().equals(visitor.visit().orderNumber()));
        }
        return NoResult.DONE;
    }

    private void arrive(Decision decision, Incident it, UnitView unit, String said) {
        decision.correctStatus(unit, UnitStatus.AVAILABLE, decision.when(), null);
        List<UnitView> coming = List.of(decision.unit(unit.id()));
        Assignments.dispatch(decision, it, coming, "", true);
        decision.logFrom(unit, incident, LogKind.MUTUAL_AID, "Visitor added: " + said + ".", null);
        Dispatching.announce(decision, it, coming, UnitsDispatched.Cause.LATER, "");
        if (decision.part(VisitorRows.class).described(unit).visit().formation() == Formation.SINGLE) {
            decision.consequences().forEach(later -> later.dispatched(decision, it, coming, coming));
        }
    }

    private void correct(Decision decision, UnitView unit, boolean differs, Visitor visitor, String said) {
        Assignment held = Assignments.required(decision, unit, null);
        if (held.incidentId() != incident) {
            throw new Conflict("%s is on #%d. To move it, write \"%1$s divert #%3$d\"."
                    .formatted(unit.designator(), held.incidentId(), incident));
        }
        String moved = status == null || status == unit.status() ? "" : unit.designator() + ": " + status.label() + ".";
        if (!differs) {
            decision.answer(moved.isEmpty() ? unit.designator() + " is already on #" + incident + "." : moved);
        } else {
            decision.publish(new VisitorRows.Corrected(unit.id(), visitor));
            decision.logFrom(unit, incident, LogKind.MUTUAL_AID, "Visitor corrected: " + said + ".", null);
            decision.answer(("Corrected: " + said + ". " + moved).strip());
        }
    }

    /** An order gives the home, and one whose promise names the visitor need not be given. */
    private Visitor read(Snapshot at) {
        String name = words.written(at.manual());
        requireNotOurs(at, name);
        VisitorRows rows = at.part(VisitorRows.class);
        Visitor known = rows.called(name)
                .filter(unit -> !unit.hasLeft())
                .map(rows::described)
                .orElse(null);
        Visitor visitor = words.read(at.manual(), known);
        Visit visit = visitor.visit();
        Optional<AidOrder> order = visit.orderNumber().isEmpty()
                ? Orders.open(at, incident).stream()
                        .filter(it -> OrderProgress.of(at, it).mentions(name))
                        .findFirst()
                : Orders.numbered(at, incident, visit.orderNumber());
        return order.map(it -> new Visitor(
                        name,
                        visitor.kind(),
                        visitor.type(),
                        new Visit(
                                visit.formation(),
                                visit.homeAgency(),
                                visit.home().isEmpty() ? it.supplier() : visit.home(),
                                it.number())))
                .orElse(visitor);
    }

    /** The one that is here, or one that was described alike and has been on no other incident. */
    private Optional<UnitView> rowFor(Snapshot at, Visitor visitor) {
        VisitorRows rows = at.part(VisitorRows.class);
        return rows.called(visitor.designator())
                .filter(unit -> !unit.hasLeft()
                        || (rows.described(unit).equals(visitor)
                                && at.lastIncidentOf(unit.id()).orElse(incident) == incident));
    }

    private void requireNotOurs(Snapshot at, String name) {
        List<String> ours = at.part(VisitorRows.class).oursCalled(name);
        if (!ours.isEmpty()) {
            throw new Conflict(
                    "%s is in the fleet already. To send it, write \"#%d send %1$s\". A visitor of the same name takes its agency's letters first, as in NAP-%3$s."
                            .formatted(ours.get(0), incident, name));
        }
        boolean likeATeam = name.matches("(?:TF|ST)\\d+")
                || at.manual().rules(Teams.KIND).stream()
                        .anyMatch(it -> name.matches(it.rule().area() + "X?\\d.*"));
        if (likeATeam) {
            throw new Conflict(
                    "%s is a name for one of our own teams. A visitor takes its own area's or agency's letters first."
                            .formatted(name));
        }
    }

    private static String inWords(Manual manual, Visitor visitor) {
        Visit visit = visitor.visit();
        return visitor.designator() + ", " + (visitor.type() == null ? "" : "Type " + visitor.type() + " ")
                + visit.formation().nameOf(UnitKinds.of(manual).nameOf(visitor.kind()))
                + (visit.home().isEmpty() ? "" : ", from " + visit.home())
                + (visit.orderNumber().isEmpty() ? "" : ", on order " + visit.orderNumber());
    }
}

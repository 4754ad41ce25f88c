package org.greenline.mutualaid;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.mutualaid.commands.AddVisitor;
import org.greenline.mutualaid.commands.AgreeToSend;
import org.greenline.mutualaid.commands.AidOffers;
import org.greenline.mutualaid.commands.PlaceOrder;
import org.greenline.mutualaid.commands.RecordRefusal;
import org.greenline.mutualaid.commands.UpdateOrder;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.resources.VisitingUnits;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.mutualaid.AidOrder;

/** Help from outside the county, for screens and routes. Each act gives its answer in words. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class AidDesk {
    @Inject
    Applier applier;

    @Inject
    Fleet fleet;

    @Inject
    VisitingUnits visitors;

    @Inject
    OutstandingOrders orders;

    @RolesAllowed(STAFF)
    public AidView on(long id) {
        Snapshot now = applier.snapshot();
        Incident incident = now.incident(id);
        List<UnitView> visiting =
                now.fleet().stream().filter(UnitView::visiting).toList();
        List<Long> here = visiting.isEmpty() ? List.of() : Assignments.unitsOn(now, id);
        return new AidView(
                AidOffers.on(now, incident).stream().map(this::toAsk).toList(),
                now.rowsOn(id, AidOrder.class).stream()
                        .map(it -> orders.view(it, incident))
                        .toList(),
                visiting.stream()
                        .filter(unit -> here.contains(unit.id()))
                        .map(this::visitor)
                        .toList());
    }

    @RolesAllowed(STAFF)
    public List<OrderView> openOrders() {
        return orders.all();
    }

    public String agree(AgreeToSend command) {
        return answerTo(command);
    }

    public String refuse(RecordRefusal command) {
        return answerTo(command);
    }

    public String order(PlaceOrder command) {
        return answerTo(command);
    }

    public String update(UpdateOrder command) {
        return answerTo(command);
    }

    public String add(AddVisitor command) {
        return answerTo(command);
    }

    private String answerTo(Command<?> command) {
        return applier.apply(command, decision -> true).decision().answer();
    }

    private AidView.UnitToAsk toAsk(Pick pick) {
        UnitView unit = pick.unit();
        return new AidView.UnitToAsk(
                unit.designator().text(),
                unit.kindName(),
                unit.type(),
                unit.agency(),
                fleet.askFirst(unit.agency()).orElse(unit.agency()),
                unit.station(),
                pick.miles());
    }

    private AidView.VisitorView visitor(UnitView unit) {
        return new AidView.VisitorView(
                unit.designator().text(),
                unit.kindName(),
                unit.type(),
                unit.station().isEmpty() ? unit.agency() : unit.station(),
                visitors.described(unit).visit().orderNumber(),
                unit.status());
    }
}

package org.greenline.web.mutualaid;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.mutualaid.AidDesk;
import org.greenline.mutualaid.AidView;
import org.greenline.mutualaid.OrderView;
import org.greenline.mutualaid.commands.AddVisitor;
import org.greenline.mutualaid.commands.AgreeToSend;
import org.greenline.mutualaid.commands.PlaceOrder;
import org.greenline.mutualaid.commands.RecordRefusal;
import org.greenline.mutualaid.commands.UpdateOrder;
import org.greenline.mutualaid.commands.VisitorWords;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Help from outside the county. A text that a body leaves out counts as empty. */
@Path("mutual-aid")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
@Tag(name = "Mutual aid")
public class AidRoutes {
    public record CentreAgreement(
            @Nullable List<String> units,
            @Nullable String by,
            @Nullable String team) {}

    public record CentreRefusal(
            @Nullable List<String> units, @Nullable String reason) {}

    /** The time is an instant, or as it is typed: 2130 or 45 min. */
    public record NewAidOrder(
            @Nullable String number,
            @Nullable String wanted,
            @Nullable String from,
            @Nullable String expected) {}

    public record AidOrderNews(
            @Nullable String number,
            UpdateOrder.News news,
            @Nullable String words,
            @Nullable String from,
            @Nullable String expected) {}

    public record NewVisitor(
            @Nullable String designator,
            @Nullable String kind,
            @Nullable String home,
            @Nullable String order,
            @Nullable UnitStatus status) {}

    public record AidOutcome(String confirmation, AidView aid) {}

    @Inject
    AidDesk desk;

    @GET
    @Path("orders")
    @Operation(summary = "The orders that are open, on every incident")
    public List<OrderView> openOrders() {
        return desk.openOrders();
    }

    @GET
    @Path("incidents/{id}")
    @Operation(summary = "An incident's units to ask other centres for, its orders and its visitors")
    public AidView aidOn(@PathParam("id") long id) {
        return desk.on(id);
    }

    @POST
    @Path("incidents/{id}/agreements")
    @Operation(summary = "Send units whose own centre has agreed")
    public AidOutcome agree(@PathParam("id") long id, CentreAgreement body) {
        return outcome(id, desk.agree(new AgreeToSend(id, names(body.units()), text(body.team()), text(body.by()))));
    }

    @POST
    @Path("incidents/{id}/refusals")
    @Operation(summary = "Log that a centre will not send these units")
    public AidOutcome refuse(@PathParam("id") long id, CentreRefusal body) {
        return outcome(id, desk.refuse(new RecordRefusal(id, names(body.units()), text(body.reason()))));
    }

    @POST
    @Path("incidents/{id}/orders")
    @Operation(summary = "Record an order to a neighbour or the region")
    public AidOutcome placeOrder(@PathParam("id") long id, NewAidOrder body) {
        return outcome(
                id,
                desk.order(new PlaceOrder(
                        id, text(body.number()), text(body.wanted()), text(body.from()), text(body.expected()))));
    }

    @POST
    @Path("incidents/{id}/order-news")
    @Operation(summary = "Record that an order is promised, changed, chased, filled or cancelled")
    public AidOutcome updateOrder(@PathParam("id") long id, AidOrderNews body) {

        return outcome(
                id,
                desk.update(new UpdateOrder(
                        id,
                        text(body.number()),
                        body.news(),
                        text(body.words()),
                        text(body.from()),
                        text(body.expected()))));
    }

    @POST
    @Path("incidents/{id}/visitors")
    @Operation(summary = "Add a team or a unit from outside, or correct one that is on the incident")
    public AidOutcome addVisitor(@PathParam("id") long id, NewVisitor body) {
        return outcome(
                id,
                desk.add(new AddVisitor(
                        id,
                        new VisitorWords(
                                text(body.designator()), text(body.kind()), text(body.home()), text(body.order())),
                        body.status())));
    }

    private AidOutcome outcome(long id, String confirmation) {
        return new AidOutcome(confirmation, desk.on(id));
    }

    private static List<String> names(@Nullable List<String> units) {
        return units == null ? List.of() : units.stream().map(AidRoutes::text).toList();
    }

    private static String text(@Nullable String given) {
        return Objects.requireNonNullElse(given, "");
    }
}

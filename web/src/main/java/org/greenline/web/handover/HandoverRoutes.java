package org.greenline.web.handover;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.handover.HandoverDesk;
import org.greenline.handover.HandoverSheet;
import org.greenline.handover.HandoverView;
import org.greenline.incidents.LogLine;
import org.jspecify.annotations.Nullable;

@Path("handover")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Handover")
public class HandoverRoutes {
    public record TakingOver(String seen) {}

    public record CentreEntry(String text) {}

    public record StrikeReason(@Nullable String reason) {}

    @Inject
    HandoverDesk desk;

    @GET
    @Operation(summary = "What is open, held, planned, out of service and overdue, and the last acknowledgement")
    public HandoverSheet handoverSheet() {
        return desk.sheet();
    }

    @GET
    @Path("acknowledgements")
    @Operation(summary = "The latest acknowledgements, newest first, each with what stood")
    public List<HandoverView> acknowledgements() {
        return desk.acknowledgements();
    }

    @POST
    @Path("acknowledgements")
    @Operation(summary = "Take over the shift; refused if there is news since the handover that gave seen")
    public HandoverView acknowledge(TakingOver body) {
        return desk.acknowledge(body.seen());
    }

    @GET
    @Path("log")
    @Operation(summary = "The centre log, newest first: the latest 200 lines, or the 200 before a line")
    public List<LogLine> centreLog(@QueryParam("before") @Nullable Long before) {
        return desk.centreLog(before);
    }

    @POST
    @Path("log")
    @Operation(summary = "Add an entry to the centre log")
    public List<LogLine> addEntry(CentreEntry body) {
        desk.addEntry(body.text());
        return desk.centreLog(null);
    }

    @POST
    @Path("log/{entry}/strike")
    @Operation(summary = "Strike through an entry of the centre log")
    public List<LogLine> strikeEntry(@PathParam("entry") long entry, @Nullable StrikeReason body) {
        desk.strike(entry, body == null ? null : body.reason());
        return desk.centreLog(null);
    }
}

package org.greenline.web.incidents;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.incidents.Board;
import org.greenline.incidents.ChannelDesk;
import org.greenline.incidents.ReportDesk;
import org.greenline.kernel.NotFound;
import org.jspecify.annotations.Nullable;

@Path("incidents")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Incidents")
public class RadioWorkRoutes {

    public record Channels(
            @Nullable String commandChannel,
            @Nullable String tacticalChannel,
            @Nullable String stagingArea) {}

    public record ChannelMove(List<String> units, String channel) {}

    public record NewReport(@Nullable String from, Map<String, String> answers) {}

    @Inject
    ChannelDesk channels;

    @Inject
    ReportDesk reports;

    @Inject
    Board board;

    @POST
    @Path("{id}/channels")
    @Operation(summary = "Set or change the radio channels and the staging area; what is left out stays")
    public IncidentJson establish(@PathParam("id") long id, Channels body) {
        channels.establish(id, body.commandChannel(), body.tacticalChannel(), body.stagingArea());
        return IncidentJson.of(board.incident(id));
    }

    @POST
    @Path("{id}/channel-moves")
    @Operation(summary = "Move some of the incident's units to another radio channel")
    public IncidentJson move(@PathParam("id") long id, ChannelMove body) {
        channels.moveUnits(id, body.units(), body.channel());
        return IncidentJson.of(board.incident(id));
    }

    @GET
    @Path("{id}/report-form")
    @Operation(summary = "The form of the report on conditions, started from the last report")
    public ReportDesk.Sheet sheet(@PathParam("id") long id) {
        return reports.sheet(id).orElseThrow(() -> new NotFound("The manual has no report form for this type."));
    }

    @POST
    @Path("{id}/reports")
    @Operation(summary = "Record a report on conditions; the answers go by the labels of the form")
    public ReportDesk.Filed reportConditions(@PathParam("id") long id, NewReport body) {
        return reports.file(id, body.from(), body.answers());
    }
}

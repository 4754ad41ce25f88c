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
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.incidents.Board;
import org.greenline.incidents.IncidentDesk;
import org.greenline.kernel.Citation;
import org.greenline.web.incidents.IncidentRequests.GivenCaller;
import org.jspecify.annotations.Nullable;

/** The routes that say how an incident stands: its priority, a hold, its end, a merge and a reopening. */
@Path("incidents")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Incidents")
public class IncidentStateRoutes {

    public record NewPriority(@Nullable Integer priority) {}

    public record Hold(@Nullable Instant until, @Nullable String reason) {}

    public record EndTime(Instant endsAt) {}

    public record SraFlag(@Nullable Boolean sra) {}

    public record Merge(long into) {}

    public record Reopening(@Nullable String reason) {}

    public record TrackedEvent(
            long id,
            String eventType,
            String location,
            String distance,
            @Nullable Instant endsAt,
            Citation citation) {}

    @Inject
    IncidentDesk desk;

    @Inject
    Board board;

    @POST
    @Path("{id}/caller")
    @Operation(summary = "Give the first caller's name and call-back number")
    public IncidentJson recordCaller(@PathParam("id") long id, GivenCaller body) {
        desk.recordCaller(id, GivenCaller.party(body));
        return incident(id);
    }

    @POST
    @Path("{id}/priority")
    @Operation(summary = "Override the priority or, with none, go back to the manual's")
    public IncidentJson prioritise(@PathParam("id") long id, @Nullable NewPriority body) {
        desk.prioritise(id, body == null ? null : body.priority());
        return incident(id);
    }

    @POST
    @Path("{id}/hold")
    @Operation(summary = "Hold a call that has no unit")
    public IncidentJson hold(@PathParam("id") long id, @Nullable Hold body) {
        desk.hold(id, body == null ? null : body.until(), body == null ? null : body.reason());
        return incident(id);
    }

    @POST
    @Path("{id}/resume")
    @Operation(summary = "End a hold")
    public IncidentJson resume(@PathParam("id") long id) {
        desk.resume(id);
        return incident(id);
    }

    @POST
    @Path("{id}/check")
    @Operation(summary = "Start the incident's timers again")
    public IncidentJson checkIncident(@PathParam("id") long id) {
        desk.check(id);
        return incident(id);
    }

    @POST
    @Path("{id}/end-time")
    @Operation(summary = "Say when a burn or an alarm test ends")
    public IncidentJson endAt(@PathParam("id") long id, EndTime body) {
        desk.endAt(id, body.endsAt());
        return incident(id);
    }

    @POST
    @Path("{id}/sra")
    @Operation(summary = "Set the SRA flag or, with none, go back to the map's")
    public IncidentJson setSra(@PathParam("id") long id, @Nullable SraFlag body) {
        desk.setSra(id, body == null ? null : body.sra());
        return incident(id);
    }

    @POST
    @Path("{id}/merge")
    @Operation(summary = "Merge it into another incident, and give that one")
    public IncidentJson merge(@PathParam("id") long id, Merge body) {
        desk.merge(id, body.into());
        return incident(body.into());
    }

    @POST
    @Path("{id}/reopen")
    @Operation(summary = "Reopen a closed incident")
    public IncidentJson reopenIncident(@PathParam("id") long id, @Nullable Reopening body) {
        desk.reopen(id, body == null ? null : body.reason());
        return incident(id);
    }

    @GET
    @Path("{id}/nearby")
    @Operation(summary = "Burns and alarm tests nearby that may explain it")
    public List<TrackedEvent> nearby(@PathParam("id") long id) {
        return board.trackedNear(id).stream()
                .map(near -> new TrackedEvent(
                        near.incident().id(),
                        near.incident().type().text(),
                        near.incident().location().text(),
                        near.distance(),
                        near.incident().endsAt(),
                        near.citation()))
                .toList();
    }

    private IncidentJson incident(long id) {
        return IncidentJson.of(board.incident(id));
    }
}

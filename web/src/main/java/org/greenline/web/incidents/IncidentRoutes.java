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
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.incidents.Board;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.TypedText;
import org.greenline.web.incidents.IncidentRequests.AnotherCall;
import org.greenline.web.incidents.IncidentRequests.Closing;
import org.greenline.web.incidents.IncidentRequests.Correction;
import org.greenline.web.incidents.IncidentRequests.Dispatch;
import org.greenline.web.incidents.IncidentRequests.GivenCaller;
import org.greenline.web.incidents.IncidentRequests.GivenLocation;
import org.greenline.web.incidents.IncidentRequests.NewIncident;
import org.greenline.web.incidents.IncidentRequests.NewType;
import org.greenline.web.incidents.IncidentRequests.Note;
import org.jspecify.annotations.Nullable;

@Path("incidents")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Incidents")
public class IncidentRoutes {

    @Inject
    CallDesk calls;

    @Inject
    IncidentDesk desk;

    @Inject
    Board board;

    @POST
    @Operation(summary = "Open an incident, and dispatch any units named")
    @APIResponse(
            responseCode = "201",
            description = "The incident",
            content = @Content(schema = @Schema(implementation = IncidentJson.class)))
    public Response open(NewIncident body) {
        String type = TypedText.required("eventType", "eventType", body.eventType(), 100);
        Call call = Call.of(body.narrative(), body.location().whereabouts(), body.answers(), type)
                .answered(body.answeredAt())
                .from(GivenCaller.party(body.caller()))
                .withPriority(body.priority())
                .ending(Objects.toString(body.endsAt(), ""));
        IncidentView opened = calls.open(call, Turnout.of(body.units()));
        return Response.created(URI.create("incidents/" + opened.id()))
                .entity(IncidentJson.of(opened))
                .build();
    }

    @GET
    @Operation(summary = "The open incidents, newest first")
    public List<IncidentJson> openIncidents() {
        return board.open().stream().map(IncidentJson::of).toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One incident, open or closed")
    public IncidentJson incident(@PathParam("id") long id) {
        return IncidentJson.of(board.incident(id));
    }

    @GET
    @Path("{id}/log")
    @Operation(summary = "An incident's log, oldest first")
    public List<LogLine> log(@PathParam("id") long id) {
        return board.log(id);
    }

    @POST
    @Path("{id}/dispatches")
    @Operation(summary = "Dispatch the units named or, with none, the recommendation")
    public IncidentJson dispatch(@PathParam("id") long id, @Nullable Dispatch body) {
        desk.dispatch(id, body == null ? List.of() : body.units());
        return incident(id);
    }

    @POST
    @Path("{id}/calls")
    @Operation(summary = "Add another caller's report")
    public IncidentJson addCall(@PathParam("id") long id, AnotherCall body) {
        Whereabouts from = body.location() == null
                ? Whereabouts.typed("")
                : body.location().whereabouts();
        calls.addTo(
                id,
                Call.of(body.narrative(), from, Map.of(), "")
                        .from(GivenCaller.party(body.caller()))
                        .withPriority(body.priority()),
                null);
        return incident(id);
    }

    @POST
    @Path("{id}/type")
    @Operation(summary = "Change the event type; the balance becomes the recommendation")
    public IncidentJson changeType(@PathParam("id") long id, NewType body) {
        desk.changeType(id, body.eventType());
        return incident(id);
    }

    @POST
    @Path("{id}/location")
    @Operation(summary = "Correct the location")
    public IncidentJson relocate(@PathParam("id") long id, @QueryParam("replace") boolean replace, GivenLocation body) {
        desk.relocate(id, body.whereabouts(), replace);
        return incident(id);
    }

    @POST
    @Path("{id}/notes")
    @Operation(summary = "Add a note to the log")
    public IncidentJson note(@PathParam("id") long id, Note body) {
        desk.note(id, body.text());
        return incident(id);
    }

    @POST
    @Path("{id}/log/{entry}/correction")
    @Operation(summary = "Strike through a note or a call in the log")
    public IncidentJson strikeThrough(
            @PathParam("id") long id, @PathParam("entry") long entry, @Nullable Correction body) {
        desk.strikeThrough(id, entry, body == null ? null : body.reason());
        return incident(id);
    }

    @POST
    @Path("{id}/tasks/{task}/done")
    @Operation(summary = "Tick off a task")
    public IncidentJson tickOff(@PathParam("id") long id, @PathParam("task") long task) {
        desk.tickOff(id, task);
        return incident(id);
    }

    @POST
    @Path("{id}/close")
    @Operation(summary = "Close the incident and release every unit")
    public IncidentJson close(@PathParam("id") long id, @Nullable Closing body) {
        desk.close(id, body == null ? null : body.disposition());
        return incident(id);
    }
}

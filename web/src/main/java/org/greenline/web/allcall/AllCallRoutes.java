package org.greenline.web.allcall;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.allcall.AgencyDesk;
import org.greenline.allcall.AllCallBoard;
import org.greenline.allcall.AllCallDesk;
import org.greenline.allcall.AllCallView;
import org.greenline.allcall.Ask;
import org.greenline.allcall.StagingDesk;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.Stage;
import org.jspecify.annotations.Nullable;

@Path("all-calls")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "All-calls")
public class AllCallRoutes {
    public record NewAllCall(
            Long incident,
            Ask.RequestedBy requestedBy,
            List<Integer> regions,
            @Nullable Integer needed,
            @Nullable String event,
            Ask.Staging staging) {
        Ask ask() {
            return new Ask(requestedBy, regions, needed, null);
        }
    }

    public record Substitution(@Nullable String unit) {}

    public record StagingStaff(
            @Nullable String manager, @Nullable String assistant) {}

    public record NewStagingSite(String site, @Nullable String address) {}

    public record NewStagingEvent(String channel) {}

    public record Progress(
            List<String> units, Stage stage, @Nullable String assignment) {}

    public record AgencyAnswer(
            String unit, Boolean confirmed, @Nullable String reason) {}

    public record StandDown(@Nullable String reason) {}

    @Inject
    AllCallDesk desk;

    @Inject
    StagingDesk staging;

    @Inject
    AgencyDesk agencies;

    @Inject
    AllCallBoard board;

    @POST
    @Operation(summary = "Send an all-call: request its units and page every agency")
    @APIResponse(
            responseCode = "201",
            description = "The all-call",
            content = @Content(schema = @Schema(implementation = AllCallView.class)))
    public Response send(NewAllCall body) {
        long id = desk.send(body.incident(), body.ask(), body.event(), body.staging());
        return Response.created(URI.create("all-calls/" + id))
                .entity(allCall(id))
                .build();
    }

    @POST
    @Path("preview")
    @Operation(summary = "The broadcast, the units and the gaps that an all-call would have; sends nothing")
    public AllCallDesk.Proposal preview(NewAllCall body) {
        return desk.propose(body.incident(), body.ask(), body.event(), body.staging());
    }

    @GET
    @Path("regions/{incident}")
    @Operation(summary = "The regions that an incident has not yet called, closest first")
    public List<Region> regions(@PathParam("incident") long incident) {
        return board.menu(incident).regions();
    }

    @GET
    @Operation(summary = "The active all-calls, newest first")
    public List<AllCallBoard.Summary> standing() {
        return board.standing();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One all-call, active or stood down")
    public AllCallView allCall(@PathParam("id") long id) {
        return board.allCall(id);
    }

    @POST
    @Path("{id}/expansions")
    @Operation(summary = "Call further regions or, once all are called, any available resource")
    public AllCallView expand(@PathParam("id") long id, Ask body) {
        desk.expand(id, body, null);
        return allCall(id);
    }

    @POST
    @Path("{id}/expansions/preview")
    @Operation(summary = "What an expansion would add; sends nothing")
    public AllCallDesk.Proposal previewExpansion(@PathParam("id") long id, Ask body) {
        return desk.proposeExpansion(id, body);
    }

    @POST
    @Path("{id}/gaps/{gap}/substitute")
    @Operation(summary = "Request the unit named for a gap or, with none, the one suggested")
    public AllCallView substitute(@PathParam("id") long id, @PathParam("gap") long gap, @Nullable Substitution body) {
        desk.substitute(id, gap, body == null ? null : body.unit());
        return allCall(id);
    }

    @POST
    @Path("{id}/answers")
    @Operation(summary = "Confirm or decline a requested unit; a liaison may, for their own agency")
    public void answer(@PathParam("id") long id, AgencyAnswer body) {
        agencies.answer(id, body.unit(), body.confirmed(), body.reason());
    }

    @POST
    @Path("{id}/progress")
    @Operation(summary = "Record units or task forces as en route, at staging, assigned or released")
    public AllCallView advance(@PathParam("id") long id, Progress body) {
        staging.advance(id, body.units(), body.stage(), body.assignment());
        return allCall(id);
    }

    @POST
    @Path("{id}/staging-staff")
    @Operation(summary = "Name the staging area manager, or the trainee or fire officer")
    public AllCallView staff(@PathParam("id") long id, StagingStaff body) {
        staging.staff(id, body.manager(), body.assistant());
        return allCall(id);
    }

    @POST
    @Path("{id}/staging")
    @Operation(summary = "Move the staging area, and page every agency")
    public AllCallView moveStaging(@PathParam("id") long id, NewStagingSite body) {
        staging.move(id, body.site(), body.address());
        return allCall(id);
    }

    @POST
    @Path("{id}/staging-event")
    @Operation(
            summary =
                    "Move the unassigned units to a separate staging event, on another radio channel; supervisors only")
    public AllCallView openStagingEvent(@PathParam("id") long id, NewStagingEvent body) {
        staging.openStagingEvent(id, body.channel());
        return allCall(id);
    }

    @POST
    @Path("{id}/stand-down")
    @Operation(summary = "Release every unit that is not assigned, and page every agency")
    public AllCallView standDown(@PathParam("id") long id, @Nullable StandDown body) {
        desk.standDown(id, body == null ? null : body.reason());
        return allCall(id);
    }
}

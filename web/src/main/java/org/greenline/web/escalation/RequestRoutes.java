package org.greenline.web.escalation;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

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
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.escalation.Ask;
import org.greenline.escalation.Ask.TeamOrders;
import org.greenline.escalation.Ask.Urgency;
import org.greenline.escalation.LawDesk;
import org.greenline.escalation.RequestDesk;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.Board;
import org.greenline.web.incidents.IncidentJson;
import org.jspecify.annotations.Nullable;

@Path("incidents")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Requests")
public class RequestRoutes {

    public record UpgradeRequest(String assignment) {}

    public record AlarmRequest(Integer level) {}

    /** For a strike team the type is its letter; for a task force, its name or its counts and kinds. A planned team is paged ahead if that is asked for, or its units are named. */
    public record TeamRequest(
            String type,
            Urgency need,
            @Nullable Instant reportAt,
            @Nullable String reportTo,
            boolean formAtScene,
            @Nullable String commandChannel,
            @Nullable String tacticalChannel,
            @Nullable String contact,
            boolean pageAhead,
            @Nullable List<String> units) {

        TeamOrders orders() {
            String named = units == null ? "" : String.join(", ", units);
            return new TeamOrders(
                    need,
                    reportAt,
                    reportTo,
                    formAtScene,
                    commandChannel,
                    tacticalChannel,
                    contact,
                    pageAhead || !named.isEmpty() ? named : null);
        }
    }

    /** With no units, the closest are chosen. */
    public record PageAheadRequest(@Nullable List<String> units) {}

    public record ResourcesRequest(String wanted) {}

    public record LawEnforcementRequest(String urgency, String nature) {}

    public record DiscreetRequest(String code) {}

    public record ReadBack(String readBack) {}

    @Inject
    RequestDesk desk;

    @Inject
    LawDesk law;

    @Inject
    Watch watch;

    @Inject
    Board board;

    @POST
    @Path("{id}/upgrades")
    @Operation(summary = "Upgrade the assignment and send its balance")
    public IncidentJson upgrade(@PathParam("id") long id, UpgradeRequest body) {
        desk.request(id, new Ask.Upgrade(body.assignment()));
        return IncidentJson.of(board.incident(id));
    }

    @POST
    @Path("{id}/alarms")
    @Operation(summary = "Strike an alarm and dispatch it")
    public IncidentJson alarm(@PathParam("id") long id, AlarmRequest body) {
        desk.request(id, new Ask.Alarm(body.level()));
        return IncidentJson.of(board.incident(id));
    }

    @POST
    @Path("{id}/strike-teams")
    @Operation(summary = "Send or plan a strike team")
    public SentJson strikeTeam(@PathParam("id") long id, TeamRequest body) {
        return SentJson.of(desk.request(id, new Ask.StrikeTeamOf(body.type(), body.orders())));
    }

    @POST
    @Path("{id}/task-forces")
    @Operation(summary = "Send or plan a task force")
    public SentJson taskForce(@PathParam("id") long id, TeamRequest body) {
        return SentJson.of(desk.request(id, new Ask.TaskForceOf(body.type(), body.orders())));
    }

    @POST
    @Path("{id}/resources")
    @Operation(summary = "Send single resources, by kind or by designator")
    public SentJson resources(@PathParam("id") long id, ResourcesRequest body) {
        return SentJson.of(desk.request(id, new Ask.Resources(body.wanted())));
    }

    @GET
    @Path("{id}/requests")
    @Operation(summary = "Every request on an incident, oldest first")
    public List<RequestView> requests(@PathParam("id") long id) {
        return watch.requestsOn(id);
    }

    @POST
    @Path("{id}/requests/{request}/page")
    @Operation(summary = "Give a planned team its units, and page them now")
    public RequestView pageAhead(@PathParam("id") long id, @PathParam("request") long request, PageAheadRequest body) {
        return desk.pageAhead(desk.requestOn(id, request), Objects.requireNonNullElse(body.units(), List.of()))
                .request();
    }

    @POST
    @Path("{id}/requests/{request}/leader")
    @Consumes(WILDCARD)
    @Operation(summary = "Send a team's leader, although none of its units can go")
    public SentJson sendLeader(@PathParam("id") long id, @PathParam("request") long request) {
        return SentJson.of(desk.sendLeader(desk.requestOn(id, request)));
    }

    @POST
    @Path("{id}/law-enforcement")
    @Operation(summary = "Alert every console to a request for law enforcement")
    public ReadBack lawEnforcement(@PathParam("id") long id, LawEnforcementRequest body) {
        return new ReadBack(law.request(id, body.urgency(), body.nature()));
    }

    @POST
    @Path("{id}/discreet-codes")
    @Operation(summary = "The same, by a code such as \"Code 6, Code 3\"")
    public ReadBack discreet(@PathParam("id") long id, DiscreetRequest body) {
        return new ReadBack(law.discreet(id, body.code()));
    }
}

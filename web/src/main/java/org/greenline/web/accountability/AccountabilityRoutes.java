package org.greenline.web.accountability;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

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
import org.greenline.accountability.AccountabilityDesk;
import org.greenline.accountability.AccountabilityView;
import org.greenline.incidents.Board;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;
import org.greenline.web.incidents.IncidentJson;
import org.jspecify.annotations.Nullable;

/** The routes for an incident's roll calls, benchmarks, divisions and name. */
@Path("incidents")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Accountability")
public class AccountabilityRoutes {

    /** The answer is PAR unless another is given. */
    public record RollCallAnswer(
            List<String> units,
            @Nullable ParAnswer answer,
            @Nullable Integer crewSize,
            @Nullable String words) {}

    public record DivisionAnswer(String division) {}

    public record NewBenchmark(String name, @Nullable Instant at) {}

    public record WithdrawnBenchmark(String name) {}

    public record NewDivision(List<String> units, String division) {}

    public record NewName(@Nullable String name) {}

    @Inject
    AccountabilityDesk desk;

    @Inject
    Board board;

    @GET
    @Path("{id}/accountability")
    @Operation(summary = "The latest roll call, and the benchmarks reached")
    public AccountabilityView accountability(@PathParam("id") long id) {
        return desk.on(id);
    }

    @POST
    @Path("{id}/roll-call")
    @Operation(summary = "Begin a roll call (PAR)")
    public AccountabilityView beginRollCall(@PathParam("id") long id) {
        desk.beginRollCall(id);
        return desk.on(id);
    }

    @POST
    @Path("{id}/roll-call/answers")
    @Operation(summary = "Record what units answer to the roll call")
    public AccountabilityView answerRollCall(@PathParam("id") long id, RollCallAnswer body) {
        desk.answerRollCall(
                id, body.units(), requireNonNullElse(body.answer(), ParAnswer.PAR), body.crewSize(), body.words());
        return desk.on(id);
    }

    @POST
    @Path("{id}/roll-call/divisions")
    @Operation(summary = "Record PAR for a whole division or group")
    public AccountabilityView answerForDivision(@PathParam("id") long id, DivisionAnswer body) {
        desk.answerForDivision(id, body.division());
        return desk.on(id);
    }

    @POST
    @Path("{id}/roll-call/end")
    @Operation(summary = "Give up the roll call that is under way")
    public AccountabilityView endRollCall(@PathParam("id") long id) {
        desk.endRollCall(id);
        return desk.on(id);
    }

    @POST
    @Path("{id}/roll-call/put-off")
    @Operation(summary = "Start the reminder again, with no roll call")
    public AccountabilityView putOffRollCall(@PathParam("id") long id) {
        desk.putOffRollCall(id);
        return desk.on(id);
    }

    @POST
    @Path("{id}/benchmarks")
    @Operation(summary = "Record a benchmark, or correct its time")
    public AccountabilityView reachBenchmark(@PathParam("id") long id, NewBenchmark body) {
        desk.reach(id, body.name(), body.at());
        return desk.on(id);
    }

    @POST
    @Path("{id}/benchmarks/withdraw")
    @Operation(summary = "Take a benchmark back")
    public AccountabilityView withdrawBenchmark(@PathParam("id") long id, WithdrawnBenchmark body) {
        desk.withdraw(id, body.name());
        return desk.on(id);
    }

    @POST
    @Path("{id}/divisions")
    @Operation(summary = "Give units or teams a division or a group")
    public IncidentJson assignDivision(@PathParam("id") long id, NewDivision body) {
        desk.assign(id, body.units(), body.division());
        return IncidentJson.of(board.incident(id));
    }

    @POST
    @Path("{id}/name")
    @Operation(summary = "Name the incident or, with no name, take its name away")
    public IncidentJson nameIncident(@PathParam("id") long id, @Nullable NewName body) {
        desk.name(id, body == null ? null : body.name());
        return IncidentJson.of(board.incident(id));
    }
}

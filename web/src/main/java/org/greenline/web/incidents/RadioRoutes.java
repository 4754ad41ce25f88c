package org.greenline.web.incidents;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.incidents.RadioDesk;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.web.incidents.IncidentRequests.NewStatus;
import org.greenline.web.incidents.IncidentRequests.StatusReport;
import org.greenline.web.incidents.IncidentRequests.TypedCommand;
import org.jspecify.annotations.Nullable;

@Path("radio")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Incidents")
public class RadioRoutes {

    public record Diversion(List<String> units, long to) {}

    public record Swap(String unit, String with) {}

    public record UnitCancellation(
            List<String> units, @Nullable String reason) {}

    public record Undoing(String unit) {}

    public record CrewCheck(List<String> units) {}

    @Inject
    RadioDesk radio;

    @Inject
    CommandLine commandLine;

    @POST
    @Path("statuses")
    @Operation(summary = "Report a status for one or more units")
    public StatusReport report(NewStatus body) {
        List<String> designators =
                radio.report(body.units(), body.status(), body.details(), body.incident(), body.at());
        return new StatusReport(designators, body.status());
    }

    @POST
    @Path("commands")
    @Operation(summary = "Run one line of the command line")
    public CommandLine.Outcome run(TypedCommand body) {
        return commandLine.run(body.command());
    }

    @POST
    @Path("diversions")
    @Operation(summary = "Take units from their incidents and send them to another")
    public CommandLine.Outcome divert(Diversion body) {
        return CommandLine.Outcome.of(radio.divert(body.units(), body.to()));
    }

    @POST
    @Path("swaps")
    @Operation(summary = "Have two units take each other's places")
    public CommandLine.Outcome swap(Swap body) {
        return CommandLine.Outcome.of(radio.swap(body.unit(), body.with()));
    }

    @POST
    @Path("cancellations")
    @Operation(summary = "Call units off their incident")
    public CommandLine.Outcome cancelUnits(UnitCancellation body) {
        return CommandLine.Outcome.of(radio.cancel(body.units(), body.reason()));
    }

    @POST
    @Path("undo")
    @Operation(summary = "Take back a unit's last status")
    public CommandLine.Outcome undo(Undoing body) {
        return CommandLine.Outcome.of(radio.undo(body.unit()));
    }

    @POST
    @Path("checks")
    @Operation(summary = "Record that crews are OK, which starts their timers again")
    public CommandLine.Outcome checkUnits(CrewCheck body) {
        return CommandLine.Outcome.of(radio.check(body.units()));
    }
}

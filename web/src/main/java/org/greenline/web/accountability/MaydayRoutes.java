package org.greenline.web.accountability;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.accountability.AccountabilityDesk;
import org.greenline.incidents.commands.CommandLine;
import org.jspecify.annotations.Nullable;

@Path("maydays")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Accountability")
public class MaydayRoutes {

    public record NewMayday(
            @Nullable String who,
            @Nullable String words,
            @Nullable Long incident) {}

    public record MaydayEnd(String who, @Nullable String outcome) {}

    @Inject
    AccountabilityDesk desk;

    @POST
    @Operation(summary = "Alarm every console for a mayday, or add words to one that stands")
    public CommandLine.Outcome declareMayday(NewMayday body) {
        return CommandLine.Outcome.of(desk.mayday(body.who(), body.words(), body.incident()));
    }

    @POST
    @Path("end")
    @Operation(summary = "End a mayday, by its caller's name")
    public CommandLine.Outcome endMayday(MaydayEnd body) {
        return CommandLine.Outcome.of(desk.endMayday(body.who(), body.outcome()));
    }
}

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
import org.greenline.web.incidents.IncidentRequests.StatusReport;
import org.greenline.web.incidents.IncidentRequests.TypedCommand;

@Path("radio")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Incidents")
public class RadioRoutes {

    @Inject
    RadioDesk radio;

    @Inject
    CommandLine commandLine;

    @POST
    @Path("statuses")
    @Operation(summary = "Report a status for one or more units")
    public StatusReport report(StatusReport body) {
        List<String> designators = radio.report(body.units(), body.status());
        return new StatusReport(designators, body.status());
    }

    @POST
    @Path("commands")
    @Operation(summary = "Run one line of the command line")
    public CommandLine.Outcome run(TypedCommand body) {
        return commandLine.run(body.command());
    }
}

package org.greenline.web.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.resources.AgencyRegister;

/** The agencies, and which of them are asked first. */
@Path("agencies")
@Tag(name = "Resources")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class AgencyRegisterRoutes {
    public record FleetAgency(String code, String name, long units, boolean askFirst) {}

    public record AskFirstMark(Boolean askFirst) {}

    @Inject
    AgencyRegister register;

    @GET
    @Operation(summary = "List the agencies")
    public List<FleetAgency> listAgencies() {
        return register.all().stream().map(AgencyRegisterRoutes::json).toList();
    }

    @POST
    @Path("{code}/ask-first")
    @Operation(summary = "Say whether an agency's own centre must agree before its units go")
    public FleetAgency markAskFirst(@PathParam("code") String code, AskFirstMark body) {

        register.markAskFirst(code, body.askFirst());
        return listAgencies().stream()
                .filter(it -> it.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow();
    }

    private static FleetAgency json(AgencyRegister.Listing it) {
        return new FleetAgency(it.code(), it.name(), it.units(), it.askFirst());
    }
}

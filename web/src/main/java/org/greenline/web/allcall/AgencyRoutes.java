package org.greenline.web.allcall;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.allcall.AgencyDesk;
import org.greenline.allcall.AgencyView;

@Path("agency")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "All-calls")
public class AgencyRoutes {
    public record Availability(String unit, Boolean available) {}

    @Inject
    AgencyDesk desk;

    @GET
    @Operation(summary = "A liaison's own units, and what all-calls ask of them")
    public AgencyView own() {
        return desk.own();
    }

    @POST
    @Path("availability")
    @Operation(summary = "Put a unit in or out of service; a liaison may, for their own agency")
    public void setAvailable(Availability body) {
        desk.setAvailable(body.unit(), body.available());
    }
}

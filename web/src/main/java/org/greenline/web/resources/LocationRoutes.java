package org.greenline.web.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.resources.ChartRoom;
import org.greenline.resources.Location;

@Path("locations")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Locations")
public class LocationRoutes {
    @Inject
    ChartRoom charts;

    @GET
    @Operation(summary = "Where an address, a place or coordinates lie, with the agency, region and SRA flag")
    public Location locate(@QueryParam("q") @DefaultValue("") String typed) {
        return charts.locate(typed);
    }

    @GET
    @Path("suggestions")
    @Operation(summary = "Addresses and places that fit the start of what is being typed, best first")
    public List<Location> suggestLocations(@QueryParam("q") @DefaultValue("") String typed) {
        return charts.suggest(typed);
    }
}

package org.greenline.benchmarks.floors;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** The least that a route can do. Only the benchmark's copy of the jar has these. */
@Path("floors")
@ApplicationScoped
public class FloorRoutes {

    @Inject
    OneRow oneRow;

    @GET
    @Path("empty")
    public void emptyFloor() {}

    @POST
    @Path("commit")
    public void commitFloor() {
        oneRow.insert();
    }
}

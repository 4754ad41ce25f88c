package org.greenline.web.escalation;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.escalation.LawDesk;
import org.greenline.escalation.RequestDesk;
import org.greenline.escalation.Watch;

@Path("outstanding")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Tag(name = "Requests")
public class OutstandingRoutes {

    @Inject
    Watch watch;

    @Inject
    RequestDesk desk;

    @Inject
    LawDesk law;

    @GET
    @Operation(summary = "Open and planned requests, and law enforcement that has not been started")
    public Watch.Outstanding outstanding() {
        return watch.outstanding();
    }

    @POST
    @Path("requests/{id}/fill")
    @Operation(summary = "Send a planned team, or units that have come free")
    public SentJson fill(@PathParam("id") long id) {
        return SentJson.of(desk.fill(id));
    }

    @POST
    @Path("requests/{id}/cancel")
    @Operation(summary = "Cancel what a request still lacks")
    public Watch.Outstanding cancel(@PathParam("id") long id) {
        desk.cancel(id);
        return outstanding();
    }

    @POST
    @Path("law/{id}/handled")
    @Operation(summary = "Record that law enforcement has been started")
    public Watch.Outstanding handled(@PathParam("id") long id) {
        law.handle(id);
        return outstanding();
    }
}

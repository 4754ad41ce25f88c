package org.greenline.web.paging;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.kernel.BadInput;
import org.greenline.paging.Inbox;
import org.greenline.paging.PageDesk;
import org.greenline.paging.PageView;
import org.jspecify.annotations.Nullable;

@Path("pages")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Tag(name = "Paging")
public class PageRoutes {
    public record UpdateRequest(long incident, @Nullable String text) {}

    @Inject
    Inbox inbox;

    @Inject
    PageDesk desk;

    @GET
    @Operation(summary = "The latest pages, or all of one incident's, with their deliveries")
    public List<PageView> listPages(@QueryParam("incident") @Nullable String incident) {
        if (incident == null) {
            return inbox.latest();
        }
        if (!incident.matches("\\d{1,15}")) {
            throw new BadInput("incident", "incident must be a whole number.");
        }
        return inbox.on(Long.parseLong(incident));
    }

    @POST
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Page an update to an incident's units; with no text, the latest further caller's words")
    public PageView sendUpdate(UpdateRequest asked) {
        return desk.sendUpdate(asked.incident(), asked.text());
    }

    @GET
    @Path("broadcasts")
    @Operation(summary = "The latest pages of all-calls, as the agencies got them")
    public List<Inbox.Broadcast> listBroadcasts() {
        return inbox.broadcasts();
    }

    @GET
    @Path("status")
    @Operation(summary = "Whether paging is set up, and the pages that are failing or overdue")
    public Inbox.Status pagingStatus() {
        return inbox.status();
    }

    @POST
    @Path("{id}/resend")
    @Operation(summary = "Try again now for the recipients who have not got a page")
    public PageView resendPage(@PathParam("id") long id) {
        return desk.resend(id);
    }

    @POST
    @Path("{id}/dismiss")
    @Operation(summary = "Stop trying, and log the page as not sent to those who have not got it")
    public PageView dismissPage(@PathParam("id") long id) {
        return desk.dismiss(id);
    }
}

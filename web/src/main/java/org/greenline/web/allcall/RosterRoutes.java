package org.greenline.web.allcall;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.allcall.RosterRoom;
import org.greenline.allcall.rosters.Readiness;
import org.greenline.allcall.rosters.RosterBook;

@Path("task-forces")
@ApplicationScoped
@Tag(name = "All-calls")
public class RosterRoutes {
    @Inject
    RosterRoom room;

    @GET
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Each regional task force's roster, with its live state")
    public List<Readiness> taskForces() {
        return room.rosters().taskForces();
    }

    @GET
    @Path("pdf")
    @Produces("application/pdf")
    @Operation(summary = "The rosters as a PDF")
    public Response pdf() {
        RosterBook book = room.rosters();
        return download(book, "pdf", book.pdf());
    }

    @GET
    @Path("csv")
    @Produces("text/csv; charset=UTF-8")
    @Operation(summary = "The rosters as CSV")
    public Response csv() {
        RosterBook book = room.rosters();
        return download(book, "csv", book.csv().getBytes(UTF_8));
    }

    private static Response download(RosterBook book, String extension, byte[] file) {
        String name = "rosters-" + book.at().toLocalDate() + "." + extension;
        return Response.ok(file)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }
}

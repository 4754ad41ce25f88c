package org.greenline.web.tables;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.kernel.BadInput;
import org.greenline.tables.Choices;
import org.greenline.tables.Report;
import org.greenline.tables.TableDesk;
import org.greenline.tables.files.Format;
import org.greenline.web.console.Upload;

@Path("tables")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Data in and out")
public class TableRoutes {
    private static final String CHOICES =
            "Optional in the query: sheet; headerRow; column.NAME, a heading or a column's"
                    + " number; value.NAME, for every row that has none.";

    @Inject
    TableDesk desk;

    @GET
    @Operation(summary = "The tables, with their columns and how many rows they hold")
    public List<TableDesk.Listing> listTables() {
        return desk.all();
    }

    @GET
    @Path("{name}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "A table as a file, which can be imported again")
    public Response exportTable(
            @PathParam("name") String name, @QueryParam("format") @DefaultValue("csv") String extension) {
        Format format = Format.named(extension);
        return Response.ok(desk.export(name, format), format.mediaType())
                .header("Content-Disposition", "attachment; filename=\"%s.%s\"".formatted(name, format.extension()))
                .build();
    }

    @POST
    @Path("{name}/preview")
    @Operation(summary = "What importing the file would do, row by row; stores nothing", description = CHOICES)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Report previewTable(
            @PathParam("name") String name, @Context HttpServletRequest request, @Context UriInfo uri)
            throws IOException {
        return desk.preview(name, desk.open(Upload.bodyOf(request)), choices(uri));
    }

    @POST
    @Path("{name}")
    @Operation(summary = "Import every row of the file, or none if any has an error", description = CHOICES)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Report importTable(@PathParam("name") String name, @Context HttpServletRequest request, @Context UriInfo uri)
            throws IOException {
        return desk.take(name, desk.open(Upload.bodyOf(request)), choices(uri));
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Remove every row of a table that has no screen of its own, such as the addresses")
    public void emptyTable(@PathParam("name") String name) {
        desk.empty(name);
    }

    private static Choices choices(UriInfo uri) {
        Map<String, String> query = parameters(uri, "");
        return new Choices(
                query.getOrDefault("sheet", ""),
                Choices.headerRow(query.getOrDefault("headerRow", "")),
                parameters(uri, "column."),
                parameters(uri, "value."));
    }

    private static Map<String, String> parameters(UriInfo uri, String prefix) {
        Map<String, String> found = new HashMap<>();
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1) {
                throw new BadInput(name, name + " is given twice.");
            }
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), values.get(0));
            }
        });
        return found;
    }
}

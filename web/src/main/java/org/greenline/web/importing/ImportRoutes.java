package org.greenline.web.importing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.guidelines.importing.ImportDesk;
import org.greenline.guidelines.importing.outline.Outline;
import org.greenline.web.console.Upload;
import org.jspecify.annotations.Nullable;

/** Shows what an import would find in a file. */
@Path("imports")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Manual")
public class ImportRoutes {
    @Inject
    ImportDesk desk;

    /** The text begins with the heading. */
    public record PreviewClause(String number, int depth, String heading, String text) {}

    public record ImportPreview(
            String number,
            String title,
            @Nullable LocalDate date,
            List<PreviewClause> clauses,
            List<String> warnings,
            List<String> leftOut) {}

    @POST
    @Path("preview")
    @Operation(
            summary = "Find the number, title, date and clauses of a PDF, DOCX, Markdown or text file; stores nothing")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public ImportPreview previewImport(@Context HttpServletRequest request) throws IOException {
        Outline outline = desk.preview(Upload.bodyOf(request));
        return new ImportPreview(
                outline.number(),
                outline.title(),
                outline.date(),
                outline.clauses().stream()
                        .map(clause ->
                                new PreviewClause(clause.number(), clause.depth(), clause.heading(), clause.wording()))
                        .toList(),
                outline.warnings(),
                outline.leftOut());
    }
}

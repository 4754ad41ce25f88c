package org.greenline.web.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.reading.ReadingRoom;
import org.greenline.kernel.CentreTime;
import org.jspecify.annotations.Nullable;

/** The published manual, for outside clients. */
@Path("documents")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Manual")
public class DocumentRoutes {
    @Inject
    ReadingRoom room;

    @Inject
    Clock clock;

    public record ClauseChange(
            String key,

            @Schema(enumeration = {"added", "removed", "changed", "renumbered", "unknown"})
            String change,

            @Nullable String fromClause,
            @Nullable String toClause) {

        static ClauseChange of(MarkedClause clause) {
            return new ClauseChange(
                    clause.key(),
                    clause.change().name().toLowerCase(Locale.ROOT),
                    clause.formerNumber().isEmpty() ? null : clause.formerNumber(),
                    clause.gone() ? null : clause.number());
        }
    }

    @GET
    @Path("{number}/changes")
    @Operation(
            summary = "The clauses that differ between the revisions in force at two times",
            description =
                    "from and to are dates or instants. Without to, it is now; without from, the revision before.")
    public List<ClauseChange> changes(
            @PathParam("number") String number,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to) {
        return room
                .changes(number, moment("from", from), Objects.requireNonNullElseGet(moment("to", to), clock::instant))
                .stream()
                .map(ClauseChange::of)
                .toList();
    }

    private @Nullable Instant moment(String field, @Nullable String text) {
        return text == null || text.isBlank() ? null : CentreTime.moment(field, text, clock.getZone());
    }
}

package org.greenline.web.review;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.guidelines.Finding;
import org.greenline.kernel.Citation;
import org.greenline.review.findings.FindingsDesk;
import org.greenline.review.findings.ListedFinding;
import org.greenline.review.findings.ListedFinding.Acceptance;
import org.jspecify.annotations.Nullable;

@Path("findings")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Tag(name = "Manual")
public class FindingRoutes {
    @Inject
    FindingsDesk desk;

    public record FindingJson(
            String id,
            List<String> clauses,
            String message,
            boolean fault,
            List<Citation> citations,
            @Nullable Acceptance accepted) {
        static FindingJson of(ListedFinding listed) {
            Finding finding = listed.finding();
            return new FindingJson(
                    listed.id(),
                    finding.clauses().stream().map(Citation::clause).toList(),
                    finding.message(),
                    finding.blocking(),
                    finding.clauses(),
                    listed.acceptance());
        }
    }

    public record Accepting(String reason) {}

    @GET
    @Operation(summary = "The manual check: the findings on the manual in force, accepted or not")
    public List<FindingJson> findings() {
        return desk.inForce().stream().map(FindingJson::of).toList();
    }

    @POST
    @Path("{id}/acceptance")
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Accept a warning, with a reason")
    public void accept(@PathParam("id") String id, Accepting body) {
        desk.accept(null, id, body.reason());
    }

    @DELETE
    @Path("{id}/acceptance")
    @Operation(summary = "Take an acceptance back")
    public void reopen(@PathParam("id") String id) {
        desk.reopen(id);
    }
}

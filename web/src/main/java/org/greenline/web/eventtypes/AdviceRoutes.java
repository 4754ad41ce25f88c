package org.greenline.web.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.eventtypes.AdviceDesk;
import org.jspecify.annotations.Nullable;

/** Advice on a call's event type for outside clients. Stores nothing. */
@Path("advice")
@Tag(name = "Event types")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class AdviceRoutes {
    /**
     * What is known of a call.
     *
     * @param answers the id of the option chosen for each question, by the question's id
     * @param fireSeason when absent, the season as declared
     */
    public record AdviceRequest(
            String text,
            Map<String, String> answers,
            @Nullable Boolean fireSeason,
            @Nullable String asOf) {}

    @Inject
    AdviceDesk desk;

    @Inject
    Clock clock;

    @POST
    @Operation(summary = "Rank the event types that fit a call, with the questions that would separate them")
    public AdviceBody advise(AdviceRequest call) {
        return AdviceBody.of(
                desk.advise(call.text(), call.answers(), call.fireSeason(), AsOf.read(call.asOf(), clock)));
    }
}

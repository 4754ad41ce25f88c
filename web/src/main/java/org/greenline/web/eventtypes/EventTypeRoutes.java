package org.greenline.web.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.eventtypes.AdviceDesk;
import org.greenline.eventtypes.EventType;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** The catalogue for outside clients. */
@Path("event-types")
@Tag(name = "Event types")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class EventTypeRoutes {
    public record EventTypeBody(
            String code,
            String clause,
            String name,
            Citation citation,
            List<String> aliases,
            @Nullable String parent,
            boolean lawShared,
            boolean trackingOnly,
            boolean upgradeOnly,
            boolean unused,
            boolean local,
            List<String> prompts) {
        static EventTypeBody of(EventType type) {
            EventCode parent = type.parent();
            return new EventTypeBody(
                    type.code().text(),
                    type.citation().clause(),
                    type.name(),
                    type.citation(),
                    type.aliases(),
                    parent == null ? null : parent.text(),
                    type.lawShared(),
                    type.trackingOnly(),
                    type.upgradeOnly(),
                    type.unused(),
                    type.local(),
                    type.prompts());
        }
    }

    @Inject
    AdviceDesk desk;

    @Inject
    Clock clock;

    @GET
    @Operation(summary = "List the event types in force, or as of a date or instant; q narrows the list")
    public List<EventTypeBody> listEventTypes(
            @QueryParam("asOf") @DefaultValue("") String asOf, @QueryParam("q") @DefaultValue("") String query) {
        return desk.catalogue(AsOf.read(asOf, clock)).search(query).stream()
                .map(EventTypeBody::of)
                .toList();
    }
}

package org.greenline.paging;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.paging.outbox.IncidentPages;
import org.greenline.paging.outbox.Outbox;
import org.greenline.paging.outbox.Routing;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.PageRecipient;

/** What a command reads to say whom an update would reach. */
@ApplicationScoped
class UpdateAudience implements IdLookup.Part {

    @Inject
    IncidentPages incidentPages;

    @Inject
    Outbox outbox;

    @Inject
    IncidentQueries queries;

    List<NamedUnit> unitsToTell(Incident incident) {
        return incidentPages.unitsToTell(incident.id());
    }

    /**
     * How far a page would get.
     *
     * @param missed the units for which no recipient would get all that it has to say
     * @param relayed names the units that depend on a recipient of every page, which may be no more than a log
     */
    record Reach(List<String> missed, String relayed) {}

    Reach reachOf(Page page) {
        Routing routing = outbox.routing(page);
        List<PageRecipient> listed = outbox.listedFor(routing, queries.get(page.incident())).stream()
                .filter(recipient -> page.call() == null || recipient.withNarrative())
                .toList();
        Map<Boolean, List<PageRecipient>> ofEveryPage =
                listed.stream().collect(partitioningBy(it -> it.audience() == Audience.EVERY_PAGE));
        List<PageRecipient> relays = routing.choose(ofEveryPage.getOrDefault(true, List.of()));
        List<String> units = routing.unreachedBy(ofEveryPage.getOrDefault(false, List.of()));
        String relayed = relays.isEmpty() || units.isEmpty()
                ? ""
                : "It reaches %s only through %s."
                        .formatted(
                                String.join(", ", units),
                                relays.stream().map(PageRecipient::name).collect(joining(", ")));
        return new Reach(routing.unreachedBy(listed), relayed);
    }
}

package org.greenline.paging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.paging.outbox.IncidentPages;
import org.greenline.paging.outbox.Outbox;
import org.greenline.schema.incidents.Incident;

/** What a command reads to say whom an update would reach. */
@ApplicationScoped
class UpdateAudience implements IdLookup.Part {

    @Inject
    IncidentPages incidentPages;

    @Inject
    Outbox outbox;

    List<NamedUnit> unitsToTell(Incident incident) {
        return incidentPages.unitsToTell(incident.id());
    }

    List<String> unreachedBy(Page page) {
        return outbox.unreachedBy(page);
    }
}

package org.greenline.paging.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.channels.UnitOrders;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;

/** What an incident's units are to do now, for wording a page as it is posted or sent. */
@ApplicationScoped
public class PresentOrders {

    @Inject
    Applier applier;

    /** By the orders that they share. Units that have left are passed over. */
    public Map<UnitOrders, List<String>> of(Incident incident, List<String> designators) {
        Decision now = now();
        return UnitOrders.grouped(now, incident, held(now, incident, designators));
    }

    /** As {@link UnitOrders#unchangedPlaces}. */
    public String unchangedPlaces(Incident incident, List<String> designators) {
        Decision now = now();
        return UnitOrders.unchangedPlaces(now, incident, held(now, incident, designators));
    }

    private Decision now() {
        return new Decision(applier.snapshot(), row -> {});
    }

    private static List<Assignment> held(Decision now, Incident incident, List<String> designators) {
        return Assignments.on(now, incident.id()).stream()
                .filter(it -> designators.contains(it.designator()))
                .toList();
    }
}

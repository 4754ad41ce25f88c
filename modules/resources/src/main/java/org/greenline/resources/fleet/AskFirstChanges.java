package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import org.greenline.continuity.Stamps;
import org.greenline.resources.UnitsChanged;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Agency;

/** Tells every node and console when an agency that is, or was, asked first has changed. */
@ApplicationScoped
public class AskFirstChanges {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Stamps stamps;

    @Inject
    Event<UnitsChanged> changes;

    public void announce(List<Agency> agencies) {
        stamps.renew(Subject.FLEET);
        List<Long> units = entities.createQuery(
                        "select u.id from Unit u where u.station.agency in :agencies", Long.class)
                .setParameter("agencies", agencies)
                .getResultList();
        if (!units.isEmpty()) {
            changes.fire(new UnitsChanged(Set.copyOf(units)));
        }
    }
}

package org.greenline.resources;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.Map;
import org.greenline.schema.resources.GazetteerPart;

/** Whoever changes a part of the gazetteer holds its row while they work, and stamps it afterwards. */
@ApplicationScoped
public class Stamps {
    record Renewed() {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    Event<Renewed> renewals;

    /** Other writers wait. Readers do not. */
    GazetteerPart hold(GazetteerPart.Name part) {
        return entities.find(GazetteerPart.class, part, LockModeType.PESSIMISTIC_WRITE);
    }

    public void renew(GazetteerPart.Name part) {
        hold(part).restamp();
        entities.flush();
        renewals.fire(new Renewed());
    }

    Map<GazetteerPart.Name, String> current() {
        return entities.createQuery("select name, stamp from GazetteerPart", Tuple.class).getResultList().stream()
                .collect(toMap(row -> row.get(0, GazetteerPart.Name.class), row -> row.get(1, String.class)));
    }
}

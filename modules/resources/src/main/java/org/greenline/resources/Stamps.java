package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import org.greenline.schema.resources.GazetteerPart;

/** Whoever changes a part of the gazetteer holds its row while they work, and stamps it afterwards. */
@ApplicationScoped
class Stamps {
    @PersistenceContext
    EntityManager entities;

    /** Other writers wait. Readers do not. */
    GazetteerPart hold(GazetteerPart.Name part) {
        return entities.find(GazetteerPart.class, part, LockModeType.PESSIMISTIC_WRITE);
    }

    void renew(GazetteerPart.Name part) {
        hold(part).restamp();
        entities.flush();
    }
}

package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.access.KnownAgencies;

/** The codes of the registered agencies. */
@ApplicationScoped
class AgencyCodes implements KnownAgencies {
    @PersistenceContext
    EntityManager entities;

    @Override
    public List<String> codes() {
        return entities.createQuery("select a.code from Agency a", String.class).getResultList();
    }
}

package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.resources.files.AgencyList;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Area;
import org.greenline.schema.resources.AreaLayer;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Street;

/** What the registers share in reading and writing rows that someone else may be editing too. */
@ApplicationScoped
public class RegisterRows {
    private static final String CONSTRAINT_BROKEN = "23";

    @PersistenceContext
    EntityManager entities;

    public <T> T require(Class<T> type, long id) {
        return require(type, id, LockModeType.NONE);
    }

    /** Whoever else is changing the row finishes first. Call it before anything else has read the row. */
    public <T> T lock(Class<T> type, long id) {
        return require(type, id, LockModeType.PESSIMISTIC_WRITE);
    }

    private <T> T require(Class<T> type, long id, LockModeType lock) {
        T found = entities.find(type, id, lock);
        if (found == null) {
            throw new NotFound(
                    "That %s is no longer there.".formatted(type.getSimpleName().toLowerCase(Locale.ROOT)));
        }
        return found;
    }

    public void save(Object entity) {
        flushing(() -> entities.persist(entity));
    }

    public void remove(Object entity) {
        flushing(() -> entities.remove(entity));
    }

    /** For many rows at once, within {@link #write(List)}: saving each would check all the others again. */
    public void add(Object entity) {
        entities.persist(entity);
    }

    public void drop(Object entity) {
        entities.remove(entity);
    }

    public void write(List<Runnable> changes) {
        flushing(() -> changes.forEach(Runnable::run));
    }

    /** Drops what this transaction has loaded, so that it is read afresh. */
    public void forget() {
        entities.flush();
        entities.clear();
    }

    public AgencyList agencies() {
        return new AgencyList(
                entities.createQuery("from Agency order by code", Agency.class).getResultList());
    }

    public List<Station> stations() {
        return entities.createQuery(
                        "from Station s join fetch s.agency a order by a.code, length(s.number), s.number",
                        Station.class)
                .getResultList();
    }

    public List<Area> areas(AreaLayer layer) {
        return entities.createQuery(
                        "from Area a left join fetch a.agency where a.layer = :layer order by a.id", Area.class)
                .setParameter("layer", layer)
                .getResultList();
    }

    public List<Street> streets() {
        return entities.createQuery("from Street order by name, town", Street.class)
                .getResultList();
    }

    /** The registers check first, so a constraint breaks only when two people have raced. */
    private void flushing(Runnable change) {
        try {
            change.run();
            entities.flush();
        } catch (PersistenceException e) {
            SQLException cause = ExceptionUtils.throwableOfType(e, SQLException.class);
            if (cause != null && String.valueOf(cause.getSQLState()).startsWith(CONSTRAINT_BROKEN)) {
                throw new Conflict("Someone else has just made a change that clashes with this one. Try again.");
            }
            throw e;
        }
    }
}

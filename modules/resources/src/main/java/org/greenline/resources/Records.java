package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.Locale;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;

/** What the registers share in reading and writing rows that someone else may be editing too. */
@ApplicationScoped
class Records {
    private static final String CONSTRAINT_BROKEN = "23";

    @PersistenceContext
    EntityManager entities;

    <T> T require(Class<T> type, long id) {
        T found = entities.find(type, id);
        if (found == null) {
            throw new NotFound(
                    "That %s is no longer there.".formatted(type.getSimpleName().toLowerCase(Locale.ROOT)));
        }
        return found;
    }

    void save(Object entity) {
        write(() -> entities.persist(entity));
    }

    void remove(Object entity) {
        write(() -> entities.remove(entity));
    }

    /** The registers check first, so a constraint breaks only when two people have raced. */
    private void write(Runnable change) {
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

package org.greenline.incidents.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.greenline.continuity.CommitBatch;
import org.greenline.continuity.TransactionState;
import org.greenline.schema.database.MultiRowInsert;
import org.greenline.schema.database.Sql;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;

/** A transaction's lines of the log and new versions, which go to the database together as it commits. */
@ApplicationScoped
public class PendingWrites {

    private final class Pending {
        private final Set<Long> opened = new HashSet<>();
        private final Set<Long> changed = new TreeSet<>();
        private final List<LogEntry> lines = new ArrayList<>();

        Sql takeLines() {
            Sql insertion = MultiRowInsert.of(lines, em);
            lines.clear();
            return insertion;
        }

        /** Nobody else has seen a new incident, so its first version stands. */
        Sql takeAll() {
            return takeLines()
                    .then(Incident.versionRaise(
                            changed.stream().filter(id -> !opened.contains(id)).toList()));
        }
    }

    @PersistenceContext
    EntityManager em;

    @Inject
    TransactionState transactionState;

    @Inject
    CommitBatch commitBatch;

    /** The incidents that this transaction has changed, whose versions do not yet say so. */
    public Set<Long> changed() {
        return Collections.unmodifiableSet(pending().changed);
    }

    /** Oldest first, with this transaction's own lines. */
    public List<LogEntry> log(long incident) {
        pending().takeLines().run(em);
        return em.createQuery("select e from LogEntry e where e.incidentId = :incident order by e.id", LogEntry.class)
                .setParameter("incident", incident)
                .getResultList();
    }

    void opened(long incident) {
        pending().opened.add(incident);
        pending().changed.add(incident);
    }

    boolean hasOpened(long incident) {
        return pending().opened.contains(incident);
    }

    void add(Set<Long> incidents, List<LogEntry> lines) {
        Pending pending = pending();
        pending.changed.addAll(incidents);
        pending.lines.addAll(lines);
        commitBatch.add(Pending.class, pending::takeAll);
    }

    private Pending pending() {
        return transactionState.get(Pending.class, Pending::new);
    }
}

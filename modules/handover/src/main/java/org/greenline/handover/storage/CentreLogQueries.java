package org.greenline.handover.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.NotFound;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;

/** Reads the lines of the log that belong to no incident. Has no role check. */
@ApplicationScoped
public class CentreLogQueries implements IdLookup.Part {
    private static final int MOST = 200;

    @PersistenceContext
    EntityManager em;

    /** A page of the lines with numbers below the one given, newest first. */
    public List<LogLine> before(long line) {
        return lines(where("e.id < :line").setParameter("line", line).getResultList());
    }

    /** What people typed since then, newest first, however many statuses have come between. */
    public List<LogLine> entriesSince(Instant then) {
        return lines(where("e.kind = :kind and e.loggedAt > :then")
                .setParameter("kind", LogKind.NOTE)
                .setParameter("then", then)
                .getResultList());
    }

    public LogEntry entry(long id) {
        return where("e.id = :id").setParameter("id", id).getResultList().stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("The centre log has no entry " + id + "."));
    }

    public Set<Long> struckAmong(List<LogEntry> entries) {
        return entries.isEmpty()
                ? Set.of()
                : Set.copyOf(em.createQuery(
                                "select e.strikes from LogEntry e where includes(:ids, e.strikes)", Long.class)
                        .setParameter(
                                "ids",
                                Includes.ids(entries.stream().map(LogEntry::id).toList()))
                        .getResultList());
    }

    private TypedQuery<LogEntry> where(String condition) {
        return em.createQuery(
                        "select e from LogEntry e where e.incidentId is null and " + condition + " order by e.id desc",
                        LogEntry.class)
                .setMaxResults(MOST);
    }

    private List<LogLine> lines(List<LogEntry> entries) {
        Set<Long> struck = struckAmong(entries);
        return entries.stream()
                .map(it -> LogLine.of(it, struck.contains(it.id()), it.kind().typedByHand()))
                .toList();
    }
}

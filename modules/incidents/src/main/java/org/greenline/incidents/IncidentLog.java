package org.greenline.incidents;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.greenline.access.Caller;
import org.greenline.continuity.LastExchange;
import org.greenline.continuity.TransactionNotes;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.schema.database.Sql;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * The append-only log. Every change to an incident is logged, so this is also where screens come to hear of it. A
 * transaction's lines are written together, as it commits or when it reads the log here.
 */
@ApplicationScoped
public class IncidentLog {

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    Caller caller;

    @Inject
    Event<IncidentChanged> changes;

    @Inject
    TransactionNotes notes;

    @Inject
    LastExchange lastExchange;

    void add(long incident, LogKind kind, String text) {
        add(incident, kind, text, null);
    }

    public void add(long incident, LogKind kind, String text, @Nullable Citation citation) {
        unwritten().lines.add(new LogEntry(incident, clock.instant(), caller.name(), kind, text, citation));
        changes.fire(new IncidentChanged(incident));
    }

    public void addAwayFromIncidents(LogKind kind, String text) {
        unwritten().lines.add(new LogEntry(null, clock.instant(), caller.name(), kind, text, null));
    }

    void strikeThrough(long incident, long entryId, String reason) {
        List<LogEntry> entries = entries(incident);
        LogEntry entry = entries.stream()
                .filter(it -> it.id() == entryId)
                .findFirst()
                .orElseThrow(() -> new NotFound("Incident #" + incident + " has no log entry " + entryId + "."));
        if (!entry.kind().typedByHand()) {
            throw new Conflict("That entry records what was done, and stands. Add a note to explain it.");
        }
        if (struck(entries).contains(entryId)) {
            throw new Conflict("That entry is already struck through.");
        }
        String text = "Struck through " + entry.loggedBy() + "'s entry" + (reason.isEmpty() ? "." : ": " + reason);
        unwritten().lines.add(entry.strikeThrough(clock.instant(), caller.name(), text));
        changes.fire(new IncidentChanged(incident));
    }

    List<LogLine> lines(long incident) {
        List<LogEntry> entries = entries(incident);
        Set<Long> struck = struck(entries);
        return entries.stream()
                .map(it -> new LogLine(
                        it.id(),
                        it.loggedAt(),
                        it.loggedBy(),
                        it.kind(),
                        it.wording(),
                        it.citation(),
                        struck.contains(it.id())))
                .toList();
    }

    private List<LogEntry> entries(long incident) {
        unwritten().take().run(em);
        return em.createQuery("select e from LogEntry e where e.incidentId = :incident order by e.id", LogEntry.class)
                .setParameter("incident", incident)
                .getResultList();
    }

    private static Set<Long> struck(List<LogEntry> entries) {
        return entries.stream().map(LogEntry::strikes).filter(Objects::nonNull).collect(toSet());
    }

    private Unwritten unwritten() {
        return notes.get(Unwritten.class, () -> {
            Unwritten unwritten = new Unwritten();
            lastExchange.add(unwritten::take);
            return unwritten;
        });
    }

    private static final class Unwritten {
        private final List<LogEntry> lines = new ArrayList<>();

        Sql take() {
            Sql insertion = LogEntry.insertion(lines);
            lines.clear();
            return insertion;
        }
    }
}

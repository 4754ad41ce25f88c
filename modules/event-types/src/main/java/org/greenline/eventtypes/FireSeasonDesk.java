package org.greenline.eventtypes;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.access.audit.Facts;
import org.greenline.access.edits.AsShown;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.eventtypes.FireSeasonEntry;

/** The service through which a supervisor declares and ends fire season. The log only grows. */
@Stateless
@RolesAllowed(Roles.SUPERVISOR)
public class FireSeasonDesk {
    private static final String UNIQUE_VIOLATION = "23505";

    @PersistenceContext
    EntityManager entities;

    @Inject
    Caller caller;

    @Inject
    Stamps stamps;

    @Inject
    Clock clock;

    @Inject
    Event<FireSeasonChanged> changes;

    public void declare(String directedBy, String note) {
        turn(entries(), true, directedBy, note);
    }

    public void end(String directedBy, String note) {
        turn(entries(), false, directedBy, note);
    }

    /**
     * For a form: refused if anyone has declared or ended the season since it showed the log.
     *
     * @param linesShown how many lines the log then had
     */
    public void change(int linesShown, boolean declared, String directedBy, String note) {
        List<FireSeasonEntry> log = entries();
        asShown(log, Math.max(0, Math.min(linesShown, log.size()))).requireStill(asShown(log, log.size()));
        turn(log, declared, directedBy, note);
    }

    /** Newest first. */
    @RolesAllowed(Roles.ANY_ROLE)
    public List<FireSeasonChanged> log() {
        return entries().stream().map(FireSeasonDesk::lineOf).toList();
    }

    private void turn(List<FireSeasonEntry> log, boolean declared, String directedBy, String note) {
        String director = TypedText.required("directedBy", "Directed by", directedBy, FireSeasonEntry.DIRECTOR_LIMIT);
        String remark = TypedText.lines("note", "The note", note, FireSeasonEntry.NOTE_LIMIT);
        if (declared == (!log.isEmpty() && log.get(0).declared())) {
            throw alreadySo(declared);
        }
        FireSeasonEntry entry =
                new FireSeasonEntry(log.size() + 1, declared, clock.instant(), caller.name(), director, remark);
        try {
            entities.persist(entry);
            entities.flush();
        } catch (PersistenceException e) {
            // Another supervisor took this turn of the log first.
            if (e.getCause() instanceof SQLException cause && UNIQUE_VIOLATION.equals(cause.getSQLState())) {
                throw alreadySo(declared);
            }
            throw e;
        }
        stamps.renew(Subject.SEASON);
        changes.fire(lineOf(entry));
    }

    private List<FireSeasonEntry> entries() {
        return entities.createQuery("select e from FireSeasonEntry e order by e.turn desc", FireSeasonEntry.class)
                .getResultList();
    }

    /** When the log had only its oldest lines. */
    private static AsShown<Integer> asShown(List<FireSeasonEntry> log, int lines) {
        List<String> told = log.subList(log.size() - lines, log.size()).stream()
                .map(it -> "%d. %s by %s".formatted(it.turn(), it.declared() ? "Declared" : "Ended", it.loggedBy()))
                .toList();
        return new AsShown<>(lines, new Facts("Fire season").withEach("Log", told));
    }

    private static Conflict alreadySo(boolean declared) {
        return new Conflict(
                declared ? "Fire season is already declared." : "Fire season is not declared, so it cannot be ended.");
    }

    private static FireSeasonChanged lineOf(FireSeasonEntry entry) {
        return new FireSeasonChanged(
                entry.declared(), entry.loggedAt(), entry.loggedBy(), entry.directedBy(), entry.note());
    }
}

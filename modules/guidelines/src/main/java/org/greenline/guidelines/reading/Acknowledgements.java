package org.greenline.guidelines.reading;

import static java.util.stream.Collectors.toMap;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.access.AccountDirectory;
import org.greenline.access.Caller;
import org.greenline.access.Profile;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.reading.ReadingRoll.Reader;
import org.greenline.schema.guidelines.Acknowledgement;
import org.greenline.schema.guidelines.Revision;

/** Staff acknowledge each revision that is in force or soon will be; supervisors and admins see who has not. */
@Stateless
@RolesAllowed(ANY_ROLE)
public class Acknowledgements {
    @PersistenceContext
    EntityManager entities;

    @Inject
    ManualShelf shelf;

    @Inject
    RevisionStore revisions;

    @Inject
    AccountDirectory accounts;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    private record Read(String document, int revision) {}

    public List<Unread> unread() {
        List<Read> read = entities
                .createQuery(
                        "select a.revision.document.number, a.revision.number from Acknowledgement a where a.reader = :reader",
                        Object[].class)
                .setParameter("reader", caller.name())
                .getResultList()
                .stream()
                .map(row -> new Read((String) row[0], (Integer) row[1]))
                .toList();
        List<Unread> unread = new ArrayList<>();
        for (Listing listing : current()) {
            Edition edition = listing.edition();
            int lastRead = read.stream()
                    .filter(it -> it.document().equals(edition.document()) && it.revision() <= edition.revision())
                    .mapToInt(Read::revision)
                    .max()
                    .orElse(0);
            if (lastRead < edition.revision()) {
                unread.add(new Unread(edition, listing.standing(), lastRead));
            }
        }
        return unread;
    }

    /** Doing it twice keeps the first time. */
    public void acknowledge(String document, int number) {
        Revision revision = revisions.published(document, number);
        entities.lock(revision, LockModeType.PESSIMISTIC_WRITE);
        if (!readersOf(revision).containsKey(caller.name())) {
            entities.persist(new Acknowledgement(revision, caller.name(), clock.instant()));
        }
    }

    /**
     * A roll for every published revision: those that staff are asked to read, then the superseded, newest first. It
     * lists the enabled accounts, and anyone who acknowledged before their account was disabled.
     */
    @RolesAllowed({ADMIN, SUPERVISOR})
    public List<ReadingRoll> rolls() {
        List<Profile> people = accounts.everyone();
        Stream<Listing> superseded = published()
                .filter(listing -> listing.standing() == Standing.SUPERSEDED)
                .sorted(Comparator.comparing(
                                (Listing listing) -> listing.edition().effectiveAt())
                        .reversed());
        return Stream.concat(current().stream(), superseded)
                .map(listing -> roll(listing, people))
                .toList();
    }

    private ReadingRoll roll(Listing listing, List<Profile> people) {
        Edition edition = listing.edition();
        Map<String, Instant> read = readersOf(revisions.published(edition.document(), edition.revision()));
        List<Reader> readers = people.stream()
                .filter(person -> person.enabled() || read.containsKey(person.username()))
                .map(person -> new Reader(
                        person.username(), person.displayName(), person.roles(), read.get(person.username())))
                .sorted(Comparator.comparing(reader -> reader.acknowledgedAt() != null))
                .toList();
        return new ReadingRoll(edition.document(), edition.name(), edition.revision(), listing.standing(), readers);
    }

    private Map<String, Instant> readersOf(Revision revision) {
        return entities
                .createQuery("select a from Acknowledgement a where a.revision = :revision", Acknowledgement.class)
                .setParameter("revision", revision)
                .getResultList()
                .stream()
                .collect(toMap(Acknowledgement::reader, Acknowledgement::acknowledgedAt));
    }

    private List<Listing> current() {
        return published()
                .filter(listing -> listing.standing() != Standing.SUPERSEDED)
                .toList();
    }

    private Stream<Listing> published() {
        ManualHistory history = shelf.history();
        Instant now = clock.instant();
        return history.documents().stream()
                .flatMap(document ->
                        history.editionsOf(document).stream().sorted(Comparator.comparingInt(Edition::revision)))
                .map(edition -> new Listing(edition, history.standing(edition, now)));
    }
}

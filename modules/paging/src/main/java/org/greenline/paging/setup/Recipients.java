package org.greenline.paging.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.greenline.access.edits.AsShown;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.paging.channels.Addresses;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PagingChannel;

/** Keeps each channel's list of recipients, for the channel desk. */
@ApplicationScoped
public class Recipients {
    /**
     * A recipient as it was typed.
     *
     * @param subject a subject's key, for an audience in the fleet
     * @param name may be empty, except for an outside party
     * @param kinds which of the {@linkplain PageKind#optional optional} kinds it gets
     */
    public record Entry(
            Audience audience, String subject, String name, String address, boolean withNarrative, List<PageKind> kinds)
            implements Serializable {

        public Entry(Audience audience, String subject, String name, String address, boolean withNarrative) {
            this(audience, subject, name, address, withNarrative, PageKind.onByDefault());
        }
    }

    /** The subject is empty outside the fleet, and for one that has left it. */
    public record Listing(
            long id,
            Audience audience,
            String subject,
            String name,
            String address,
            boolean withNarrative,
            List<PageKind> kinds)
            implements Serializable {}

    /** The key is an agency's code, that code and a station's number, or a unit's designator. */
    public record Subject(Audience audience, long id, String key, String name) implements Serializable {}

    @PersistenceContext
    EntityManager em;

    List<PageRecipient> of(PagingChannel channel) {
        return em.createQuery(
                        "from PageRecipient where channel = :channel order by audience, name, id", PageRecipient.class)
                .setParameter("channel", channel)
                .getResultList();
    }

    List<Listing> listings(PagingChannel channel) {
        List<Subject> subjects = subjects();
        return of(channel).stream()
                .map(it -> listing(
                        it,
                        subjects.stream()
                                .filter(subject ->
                                        subject.audience() == it.audience() && subject.id() == it.subjectId())
                                .map(Subject::key)
                                .findFirst()
                                .orElse("")))
                .toList();
    }

    AsShown<Entry> forEditing(PagingChannel channel, long id) {
        PageRecipient it = found(channel, id);
        Subject subject = subjects().stream()
                .filter(known -> known.audience() == it.audience() && known.id() == it.subjectId())
                .findFirst()
                .orElseGet(() -> new Subject(it.audience(), 0, "", it.audience().label()));
        // A name that only repeats its subject's follows a change of subject.
        String name = it.name().equals(subject.name()) && it.audience() != Audience.OUTSIDE ? "" : it.name();
        return new AsShown<>(
                new Entry(it.audience(), subject.key(), name, it.address(), it.withNarrative(), it.kinds()),
                PagingAudit.recipient(it).with("Gets the pages of", subject.key()));
    }

    /** @param id the recipient to change; 0 for a new one */
    Listing save(PagingChannel channel, long id, Entry entry) {
        Audience audience = entry.audience();
        Subject subject = audience.inTheFleet() ? named(entry) : new Subject(audience, 0, "", audience.label());
        String name = TypedText.line("recipientName", "The name", entry.name(), 100);
        if (name.isEmpty() && audience == Audience.OUTSIDE) {
            throw new BadInput("recipientName", "Name the outside party.");
        }
        String address = Addresses.checked(channel.medium(), "address", entry.address());
        if (of(channel).stream()
                .anyMatch(it -> it.id() != id
                        && it.audience() == audience
                        && it.subjectId() == subject.id()
                        && it.address().equals(address))) {
            throw new BadInput("address", address + " is already listed for that.");
        }
        if (!PageKind.optional().containsAll(entry.kinds())) {
            throw new BadInput(
                    "kinds",
                    "The kinds to choose from are " + PageKind.optional()
                            + ". The audience decides who gets all-calls.");
        }
        String shown = name.isEmpty() ? subject.name() : name;
        PageRecipient recipient;
        if (id == 0) {
            recipient = new PageRecipient(
                    channel, audience, subject.id(), shown, address, entry.withNarrative(), entry.kinds());
            em.persist(recipient);
        } else {
            recipient = found(channel, id);
            recipient.list(audience, subject.id(), shown, address, entry.withNarrative(), entry.kinds());
        }
        return listing(recipient, subject.key());
    }

    void remove(PagingChannel channel, long id) {
        em.remove(found(channel, id));
    }

    PageRecipient found(PagingChannel channel, long id) {
        return of(channel).stream()
                .filter(it -> it.id() == id)
                .findFirst()
                .orElseThrow(() -> new NotFound("That recipient is no longer listed."));
    }

    List<Subject> subjects() {
        return Stream.of(Audience.AGENCY, Audience.STATION, Audience.UNIT)
                .flatMap(this::subjects)
                .toList();
    }

    private Stream<Subject> subjects(Audience audience) {
        String query = switch (audience) {
            case AGENCY -> "select id, code, name from Agency order by code";
            case STATION -> """
                        select s.id, a.code || ' ' || s.number, s.name from Station s join s.agency a
                        order by a.code, length(s.number), s.number""";
            default ->
                "select id, designator, designator from Unit where retiredAt is null and station is not null order by designator";
        };
        return em.createQuery(query, Object[].class).getResultList().stream()
                .map(row -> new Subject(audience, (Long) row[0], (String) row[1], (String) row[2]));
    }

    private Subject named(Entry entry) {
        String key = TypedText.required("subject", "The subject", entry.subject(), 60);
        return subjects(entry.audience())
                .filter(it -> it.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "subject",
                        "The fleet has no %s %s."
                                .formatted(entry.audience().label().toLowerCase(Locale.ROOT), key)));
    }

    private static Listing listing(PageRecipient it, String subject) {
        return new Listing(it.id(), it.audience(), subject, it.name(), it.address(), it.withNarrative(), it.kinds());
    }
}

package org.greenline.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.Citation;
import org.greenline.kernel.NotFound;
import org.greenline.schema.guidelines.Clause;
import org.greenline.schema.guidelines.Document;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;
import org.jspecify.annotations.Nullable;

/** The stored documents and revisions. For this module's boundaries; other modules use the {@link ManualShelf}. */
@ApplicationScoped
public class RevisionStore {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    /** Every published edition; those already known are not read again. */
    @Transactional
    public List<Edition> publishedEditions(ManualHistory known) {
        return published().stream()
                .map(revision -> known.edition(revision.document().number(), revision.number())
                        .filter(edition -> edition.effectiveAt().equals(revision.effectiveAt(clock.instant())))
                        .orElseGet(() -> edition(revision)))
                .toList();
    }

    public List<Revision> published() {
        return entities.createQuery(
                        "select r from Revision r join fetch r.document d where r.stage = :stage order by d.id, r.number",
                        Revision.class)
                .setParameter("stage", Stage.APPROVED)
                .getResultList();
    }

    /** When each revision that approvers signed takes effect. The starter manual's editions are not among them. */
    public List<Instant> effectiveTimesOfSigned() {
        return entities
                .createQuery(
                        "select r from Revision r where r.stage = :stage and r.signatures is not empty", Revision.class)
                .setParameter("stage", Stage.APPROVED)
                .getResultList()
                .stream()
                .map(revision -> revision.effectiveAt(clock.instant()))
                .toList();
    }

    public List<Revision> unpublished() {
        return entities.createQuery(
                        "select r from Revision r join fetch r.document d where r.stage <> :stage order by d.id",
                        Revision.class)
                .setParameter("stage", Stage.APPROVED)
                .getResultList();
    }

    public Revision published(String document, int number) {
        return entities
                .createQuery(
                        "select r from Revision r where upper(r.document.number) = upper(:document)"
                                + " and r.number = :number and r.stage = :stage",
                        Revision.class)
                .setParameter("document", document)
                .setParameter("number", number)
                .setParameter("stage", Stage.APPROVED)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(() -> new NotFound(Citation.nameOf(document) + " has no revision " + number + "."));
    }

    public Revision get(long id) {
        return withClauses(found(entities.find(Revision.class, id)));
    }

    /** The drafts of its change, in the manual's order: itself as it is, and the others with their clauses. */
    public List<Revision> joinedWith(Revision revision) {
        return revision.joinedUnder() == null
                ? List.of(revision)
                : entities
                        .createQuery(
                                "select r from Revision r where r.joinedUnder = :change order by r.document.id",
                                Revision.class)
                        .setParameter("change", revision.joinedUnder())
                        .getResultList()
                        .stream()
                        .map(other -> other.equals(revision) ? revision : withClauses(other))
                        .toList();
    }

    /**
     * All commands on drafts take turns, on the first document's row. So nothing slips in between a check and a signature,
     * in this document or another, and drafts that are joined cannot deadlock.
     */
    public void lockDrafts() {
        entities.createQuery("select d from Document d where d.id = (select min(f.id) from Document f)", Document.class)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList();
    }

    public Revision lock(long id) {
        lockDrafts();
        return get(id);
    }

    public Optional<Revision> draftOf(String document) {
        return unpublished().stream()
                .filter(draft -> draft.document().number().equalsIgnoreCase(document))
                .findFirst();
    }

    public Optional<Document> lockDocument(String number) {
        lockDrafts();
        return entities
                .createQuery("select d from Document d where upper(d.number) = upper(:number)", Document.class)
                .setParameter("number", number)
                .getResultList()
                .stream()
                .findFirst();
    }

    public Document addDocument(String number) {
        Document document = new Document(number);
        entities.persist(document);
        return document;
    }

    public void add(Revision revision) {
        entities.persist(revision);
        entities.flush();
    }

    /** The only draft of a new document takes the document with it. */
    public void discard(Revision draft) {
        draft.requireUnpublished();
        entities.remove(draft);
        if (draft.number() == 1) {
            entities.remove(draft.document());
        }
    }

    public boolean isEmpty() {
        return entities.createQuery("select count(d) from Document d", Long.class)
                        .getSingleResult()
                == 0;
    }

    public Edition edition(Revision revision) {
        return EditionMapper.of(withClauses(revision), clock);
    }

    /** Reads every clause's rules in one query, where touching them would take one each. */
    private Revision withClauses(Revision revision) {
        entities.createQuery(
                        "select c from Clause c left join fetch c.rules where c.revision = :revision", Clause.class)
                .setParameter("revision", revision)
                .getResultList();
        return revision;
    }

    private static Revision found(@Nullable Revision revision) {
        if (revision == null) {
            throw new NotFound("There is no such draft. It may have been discarded.");
        }
        return revision;
    }
}

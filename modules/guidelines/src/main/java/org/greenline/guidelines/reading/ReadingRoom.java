package org.greenline.guidelines.reading;

import static org.greenline.kernel.Roles.ANY_ROLE;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Change;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.Detail;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.kernel.NotFound;
import org.greenline.schema.guidelines.Revision;
import org.jspecify.annotations.Nullable;

/** The service that reads, compares and searches the published manual, for everyone who is signed in. */
@Stateless
@RolesAllowed(ANY_ROLE)
public class ReadingRoom {
    @Inject
    ManualShelf shelf;

    @Inject
    RevisionStore revisions;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Clock clock;

    public List<Listing> contents(Instant asOf) {
        ManualHistory history = shelf.history();
        return listings(history, history.asOf(asOf).editions());
    }

    /** The new documents that are approved for later. */
    public List<Listing> forthcoming() {
        ManualHistory history = shelf.history();
        return listings(history, history.forthcoming(clock.instant()));
    }

    /** Newest first. */
    public List<Listing> revisionsOf(String document) {
        ManualHistory history = shelf.history();
        return listings(history, editionsOf(history, document));
    }

    public Reading read(String document, Instant asOf) {
        ManualHistory history = shelf.history();
        Edition known = editionsOf(history, document).get(0);
        Edition edition = history.asOf(asOf)
                .edition(document)
                .or(() -> history.forthcoming(clock.instant()).stream()
                        .filter(coming -> coming.document().equals(known.document()))
                        .findFirst())
                .orElseThrow(() -> new NotFound("No revision of " + known.name() + " is in force at that time."));
        return reading(history, edition, history.predecessor(edition));
    }

    public Reading read(String document, int revision) {
        ManualHistory history = shelf.history();
        Edition edition = edition(history, document, revision);
        return reading(history, edition, history.predecessor(edition));
    }

    public Reading compare(String document, int from, int to) {
        ManualHistory history = shelf.history();
        return reading(history, edition(history, document, to), Optional.of(edition(history, document, from)));
    }

    public CitedClause clause(String document, int revision, String key) {
        ManualHistory history = shelf.history();
        Edition edition = edition(history, document, revision);
        ClauseText clause = edition.clause(key)
                .orElseThrow(
                        () -> new NotFound("Revision " + revision + " of " + edition.name() + " has no such clause."));
        Comparison comparison = new Comparison(catalogue);
        MarkedClause marked = history.predecessor(edition)
                .map(earlier ->
                        comparison.between(earlier.only(key), edition.only(key)).get(0))
                .orElseGet(() -> comparison.unmarked(clause));
        return new CitedClause(
                edition.cite(clause), edition, history.standing(edition, clock.instant()), marked.after());
    }

    /**
     * The clauses that differ between the revisions in force at two instants. Before its first revision a document
     * counts as empty.
     *
     * @param from with none, the revision before the one at {@code to}
     */
    public List<MarkedClause> changes(String document, @Nullable Instant from, Instant to) {
        ManualHistory history = shelf.history();
        Edition nothing = editionsOf(history, document).get(0).blank();
        Optional<Edition> later = history.asOf(to).edition(document);
        Optional<Edition> earlier = from == null
                ? later.flatMap(history::predecessor)
                : history.asOf(from).edition(document);
        return new Comparison(catalogue)
                .between(earlier.orElse(nothing), later.orElse(nothing)).stream()
                        .filter(clause -> clause.change() != Change.NONE)
                        .toList();
    }

    public List<Hit> search(String words, Instant asOf) {
        return shelf.asOf(asOf)
                .compiledWithWording(ManualIndex.class, manual -> new ManualIndex(manual, catalogue))
                .search(words);
    }

    /** Searches the new documents that are approved for later. */
    public List<Hit> searchForthcoming(String words) {
        ManualHistory history = shelf.history();
        List<Edition> coming = history.forthcoming(clock.instant());
        return coming.isEmpty() ? List.of() : new ManualIndex(new Manual(coming), catalogue).search(words);
    }

    private Reading reading(ManualHistory history, Edition edition, Optional<Edition> earlier) {
        Revision revision = revisions.published(edition.document(), edition.revision());
        return new Reading(
                edition,
                history.standing(edition, clock.instant()),
                revision.masthead().summary(),
                revision.signatures(),
                earlier.orElse(null),
                Detail.changes(earlier.orElse(edition), edition),
                new Comparison(catalogue).between(earlier.orElse(edition), edition),
                listings(history, history.editionsOf(edition.document())));
    }

    private List<Listing> listings(ManualHistory history, List<Edition> editions) {
        Instant now = clock.instant();
        return editions.stream()
                .map(edition -> new Listing(edition, history.standing(edition, now)))
                .toList();
    }

    private static Edition edition(ManualHistory history, String document, int revision) {
        String name = editionsOf(history, document).get(0).name();
        return history.edition(document, revision)
                .orElseThrow(() -> new NotFound(name + " has no published revision " + revision + "."));
    }

    private static List<Edition> editionsOf(ManualHistory history, String document) {
        List<Edition> editions = history.editionsOf(document);
        if (editions.isEmpty()) {
            throw new NotFound("The manual has no document \"" + document + "\". It has "
                    + String.join(", ", history.documents()) + ".");
        }
        return editions;
    }
}

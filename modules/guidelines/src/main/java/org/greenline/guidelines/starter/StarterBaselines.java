package org.greenline.guidelines.starter;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.continuity.StampedCache;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.StarterBaseline;
import tools.jackson.core.type.TypeReference;

/** Finds, and records, which starter clauses each document last took in. */
@ApplicationScoped
class StarterBaselines {

    private static final TypeReference<List<ClauseText>> CLAUSES = new TypeReference<>() {};

    private final StampedCache<List<StarterOffer>> offers = new StampedCache<>();

    @PersistenceContext
    EntityManager entities;

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Stamps stamps;

    private List<Edition> starterEditions = List.of();

    @PostConstruct
    void readStarterManual() {
        starterEditions = StarterManual.history().latest().editions();
    }

    /** Kept, since the navigation asks on each of an admin's screens. */
    List<StarterOffer> offers() {
        return offers.getWithoutWaiting(
                stamps.of(Subject.MANUAL),
                () -> updates().stream()
                        .flatMap(update -> update.offer(catalogue).stream())
                        .toList());
    }

    /** Leaves out a document of the centre's own that only shares a starter document's number. */
    List<StarterUpdate> updates() {
        ManualHistory history = shelf.history();
        List<StarterUpdate> updates = new ArrayList<>();
        for (Edition starter : starterEditions) {
            Optional<Edition> current = history.latest().edition(starter.document());
            if (current.isPresent()) {
                baseOf(current.get(), history)
                        .ifPresent(base -> updates.add(new StarterUpdate(current.get(), base, starter)));
            } else {
                updates.add(new StarterUpdate(null, List.of(), starter));
            }
        }
        return updates;
    }

    Optional<List<ClauseText>> of(long revision) {
        return Optional.ofNullable(entities.find(StarterBaseline.class, revision))
                .map(stored -> DataFormat.JSON.readValue(stored.clauses(), CLAUSES));
    }

    void record(long draft, Edition starter) {
        entities.merge(new StarterBaseline(draft, DataFormat.JSON.writeValueAsString(starter.clauses())));
    }

    /** Goes back by predecessors, so an update that was overtaken before it took effect is offered again. */
    private Optional<List<ClauseText>> baseOf(Edition edition, ManualHistory history) {
        Revision revision = revisions.published(edition.document(), edition.revision());
        // Only a starter edition was published with no signature.
        return revision.signatures().isEmpty()
                ? Optional.of(edition.clauses())
                : of(revision.id()).or(() -> history.predecessor(edition).flatMap(earlier -> baseOf(earlier, history)));
    }
}

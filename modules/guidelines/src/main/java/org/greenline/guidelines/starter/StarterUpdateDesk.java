package org.greenline.guidelines.starter;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Revision;

/** The service through which an admin turns a newer starter manual into one change, to be approved like any other. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class StarterUpdateDesk {

    private static final String SOURCE = "the starter manual";
    private static final String SUMMARY =
            "Takes in the changes of a newer starter manual, and keeps this centre's own edits.";

    @Inject
    StarterBaselines baselines;

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftingDesk desk;

    /** Empty when the published manual has taken in all that there is. */
    public List<StarterOffer> offers() {
        return baselines.offers();
    }

    /** A draft of the change, if all that is on offer is in drafts already. */
    public Optional<Long> drafted() {
        List<Optional<Revision>> drafts =
                offered().stream().map(this::draftWith).toList();
        return drafts.stream().allMatch(Optional::isPresent)
                ? drafts.stream().flatMap(Optional::stream).map(Revision::id).findFirst()
                : Optional.empty();
    }

    /** Merges the update into each document's draft, and joins them. Returns the id of the first. Doing it twice adds nothing. */
    public long draft() {
        revisions.lockDrafts();
        List<Long> drafts = offered().stream()
                .map(update -> draftWith(update).map(Revision::id).orElseGet(() -> merge(update)))
                .toList();
        if (drafts.isEmpty()) {
            throw new Conflict("The manual has taken in the starter manual's changes already.");
        }
        drafts.forEach(other -> desk.join(drafts.get(0), other));
        return drafts.get(0);
    }

    private List<StarterUpdate> offered() {
        List<String> documents = offers().stream().map(StarterOffer::document).toList();
        return documents.isEmpty()
                ? List.of()
                : baselines.updates().stream()
                        .filter(it -> documents.contains(it.starter().document()))
                        .toList();
    }

    private Optional<Revision> draftWith(StarterUpdate update) {
        return revisions
                .draftOf(update.starter().document())
                .filter(draft -> baselines
                        .of(draft.id())
                        .equals(Optional.of(update.starter().clauses())));
    }

    private long merge(StarterUpdate update) {
        Edition starter = update.starter();
        long id = update.current() == null
                ? desk.startDocument(starter.document(), starter.title(), String.join("\n", usualApprovals()))
                : desk.draftOf(starter.document());
        if (update.current() == null) {
            Masthead was = revisions.get(id).masthead();
            desk.saveMasthead(id, was, was.worded(starter.provenance(), starter.pagesHeld()));
        }
        desk.addToSummary(id, SUMMARY);
        // A draft may have taken in a starter manual between the published one and today's.
        StarterUpdate step =
                new StarterUpdate(update.current(), baselines.of(id).orElse(update.base()), starter);
        desk.merge(id, step.base(), step.theirs(), SOURCE);
        baselines.record(id, starter);
        return id;
    }

    /** The centre's own titles, which its first document has. */
    private List<String> usualApprovals() {
        return shelf.history().latest().editions().get(0).approvals();
    }
}

package org.greenline.guidelines.drafting;

import static java.util.Comparator.comparing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.access.Approvers;
import org.greenline.access.Caller;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;

/** Reads a draft against the published manual, for the boundaries of this package. */
@ApplicationScoped
class DraftReader {

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Approvers approvers;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    JoinedDrafts changeOf(Revision revision) {
        return new JoinedDrafts(revisions.joinedWith(revision));
    }

    Draft of(Revision revision) {
        return of(revision, changeOf(revision), clock);
    }

    List<Draft> of(JoinedDrafts change) {
        // Read at one instant, so that they take effect at one.
        Clock stopped = Clock.fixed(clock.instant(), clock.getZone());
        return change.drafts().stream().map(draft -> of(draft, change, stopped)).toList();
    }

    /** The revision that takes effect before the draft, if the draft has not taken account of it. */
    Optional<Edition> missed(Revision draft) {
        return shelf.history()
                .predecessor(EditionMapper.of(draft, clock))
                .filter(earlier -> draft.stage() != Stage.APPROVED && earlier.revision() > draft.basedOn());
    }

    List<Finding> ofRules(List<Edition> drafts) {
        return new DraftCheck(catalogue, shelf.history()).of(drafts);
    }

    /** Faults first. */
    List<Finding> findings(JoinedDrafts change) {
        List<Finding> findings = new ArrayList<>();
        List<Edition> editions = of(change).stream().map(Draft::edition).toList();
        for (int i = 0; i < editions.size(); i++) {
            Revision draft = change.drafts().get(i);
            String name = editions.get(i).name();
            findings.addAll(SuccessionCheck.of(editions.get(i), draft.basedOn(), shelf.history()));
            new Clashes(catalogue)
                    .open(draft, editions.get(i))
                    .forEach(clash -> findings.add(Finding.fault(
                            "This draft and " + clash.source()
                                    + " change the same thing. Choose between them, on the screen of " + name
                                    + "'s draft.",
                            clash.citation())));
        }
        findings.addAll(ofRules(editions));
        findings.sort(comparing(finding -> !finding.blocking()));
        return findings;
    }

    /** A fault for each title that nobody could sign under. */
    List<Finding> ofSigners(JoinedDrafts change) {
        return SignerAvailability.of(change.awaited(), approvers.enabled(), change::isAuthor);
    }

    static void requireNoFault(List<Finding> findings) {
        for (Finding finding : findings) {
            if (finding.blocking()) {
                Citation where = finding.citation();
                throw new Conflict("A fault must be fixed first" + (where == null ? "" : ", in " + where.label()) + ": "
                        + finding.message());
            }
        }
    }

    private Draft of(Revision revision, JoinedDrafts change, Clock at) {
        Edition edition = EditionMapper.of(revision, at);
        return new Draft(
                revision.id(),
                revision.stage(),
                revision.masthead(),
                edition,
                shelf.history().predecessor(edition).orElseGet(edition::blank),
                revision.steps(),
                revision.signatures(),
                revision.unsignedTitles(),
                ContentHash.of(revision),
                change.isAuthor(caller.name()));
    }
}

package org.greenline.guidelines.drafting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.access.AccountDirectory;
import org.greenline.access.Caller;
import org.greenline.access.Profile;
import org.greenline.continuity.StampedCache;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;

/** Reads a draft against the published manual, for the boundaries of this package. */
@ApplicationScoped
class DraftReader {

    private record DraftedFrom(Manual published, List<String> hashes) {}

    /** A change is read many times between two edits, and compiling its rules takes longer than all the rest. */
    private final StampedCache<Manual> lastDrafted = new StampedCache<>();

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    AccountDirectory accounts;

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

    ProposedChange proposalOf(JoinedDrafts change) {
        // Read at one instant, so that they take effect at one.
        Clock stopped = Clock.fixed(clock.instant(), clock.getZone());
        List<Draft> drafts =
                change.drafts().stream().map(it -> of(it, change, stopped)).toList();
        Manual then = shelf.asOf(drafts.get(0).edition().effectiveAt());
        Manual drafted = lastDrafted.getWithoutWaiting(
                new DraftedFrom(then, drafts.stream().map(Draft::hash).toList()),
                () -> then.withAll(drafts.stream().map(Draft::edition).toList()));
        Manual published = drafts.get(0).stage() == Stage.APPROVED
                ? then.withAll(drafts.stream().map(Draft::replaces).toList())
                : then;
        return new ProposedChange(drafts, published, drafted);
    }

    /** The revision that takes effect before the draft, if the draft has not taken account of it. */
    Optional<Edition> missed(Revision draft) {
        return shelf.history()
                .predecessor(EditionMapper.of(draft, clock))
                .filter(earlier -> draft.stage() != Stage.APPROVED && earlier.revision() > draft.basedOn());
    }

    List<Finding> ofRules(List<Edition> drafts, Manual drafted) {
        return new DraftCheck(catalogue, shelf.history()).of(drafts, drafted);
    }

    /** Faults first. */
    List<Finding> findings(JoinedDrafts change, ProposedChange proposal) {
        List<Finding> findings = new ArrayList<>();
        List<Edition> editions = proposal.editions();
        for (int i = 0; i < editions.size(); i++) {
            Revision draft = change.drafts().get(i);
            findings.addAll(SuccessionCheck.of(editions.get(i), draft.basedOn(), shelf.history()));
            findings.addAll(new Clashes(catalogue).faults(draft, editions.get(i)));
        }
        findings.addAll(ofRules(editions, proposal.drafted()));
        findings.sort(Finding.FAULTS_FIRST);
        return findings;
    }

    /** A fault for each title that nobody could sign under. */
    List<Finding> ofSigners(JoinedDrafts change) {
        List<Profile> approvers = accounts.everyone().stream()
                .filter(person -> person.enabled() && person.roles().contains(Roles.APPROVER))
                .toList();
        return SignerAvailability.of(change.awaited(), approvers, change::isAuthor);
    }

    void requireNoFault(JoinedDrafts change) {
        requireNoFault(findings(change, proposalOf(change)));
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

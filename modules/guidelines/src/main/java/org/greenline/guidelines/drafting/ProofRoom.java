package org.greenline.guidelines.drafting;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.Trial;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.Detail;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;
import org.jspecify.annotations.Nullable;

/** The service through which admins and approvers read drafts and try them out. Nobody else sees a draft. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.APPROVER})
public class ProofRoom {
    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftReader draftReader;

    @Inject
    RuleCatalogue catalogue;

    public List<Draft> drafts() {
        return revisions.unpublished().stream()
                .map(revision -> draft(revision.id()))
                .toList();
    }

    public Draft draft(long id) {
        return draftReader.of(revisions.get(id));
    }

    public Review review(long id) {
        Revision revision = revisions.get(id);
        JoinedDrafts change = draftReader.changeOf(revision);
        ProposedChange proposal = draftReader.proposalOf(change);
        List<Draft> drafts = proposal.drafts();
        List<Finding> findings = revision.stage() == Stage.APPROVED
                ? List.of()
                : Stream.concat(draftReader.ofSigners(change).stream(), draftReader.findings(change, proposal).stream())
                        .toList();
        return new Review(
                drafts.get(change.drafts().indexOf(revision)),
                IntStream.range(0, drafts.size())
                        .mapToObj(i -> changesOf(change.drafts().get(i), drafts.get(i)))
                        .toList(),
                findings,
                examples(proposal, findings),
                change.hash(),
                change.awaited());
    }

    /** The change that the draft is part of. Once it is approved, {@code published} is the manual without it. */
    public ProposedChange change(long draft) {
        return draftReader.proposalOf(draftReader.changeOf(revisions.get(draft)));
    }

    /** The names of the documents whose drafts are joined to this one. */
    public List<String> joinedTo(long draft) {
        return revisions.joinedWith(revisions.get(draft)).stream()
                .filter(other -> other.id() != draft)
                .map(other -> Citation.nameOf(other.document().number()))
                .toList();
    }

    /** What can be tried. */
    public List<String> subjects() {
        return trials().map(Trial::subject).toList();
    }

    /** A clause that is being edited is tried as it stands, {@code unsaved}. */
    public TrialResult tryIt(long id, @Nullable ClauseText unsaved, String subject, String typed) {
        Trial trial = trials().filter(it -> it.subject().equals(subject))
                .findFirst()
                .orElseThrow(() -> new BadInput("subject", "Choose what to try."));
        String text = TypedText.required("trial", "Something to try", typed, 2000);
        ProposedChange change = change(id);
        List<Edition> tried = change.drafts().stream()
                .map(draft -> unsaved == null || draft.id() != id
                        ? draft.edition()
                        : draft.edition().withClause(unsaved))
                .toList();
        Manual manual = tried.equals(change.editions())
                ? change.drafted()
                : change.published().withAll(tried);
        List<String> drafted;
        try {
            // Even with a fault, such as a broken example: trying it is how an admin finds the mend.
            drafted = trial.run(manual, text);
        } catch (RuntimeException e) {
            drafted = draftReader.ofRules(tried, manual).stream()
                    .filter(Finding::blocking)
                    .map(fault -> "Fault: " + fault.message())
                    .toList();
            if (drafted.isEmpty()) {
                throw e;
            }
        }
        return new TrialResult(trial.run(change.published(), text), drafted);
    }

    private ExampleChanges examples(ProposedChange change, List<Finding> findings) {
        try {
            return ExampleChanges.between(change.published(), change.drafted(), catalogue);
        } catch (RuntimeException e) {
            // Rules that cannot be run are a fault already, and the screen must still open so that it can be mended.
            if (findings.stream().anyMatch(Finding::blocking)) {
                return ExampleChanges.NONE;
            }
            throw e;
        }
    }

    private Review.DocumentChanges changesOf(Revision revision, Draft draft) {
        return new Review.DocumentChanges(
                draft,
                Detail.changes(draft.replaces(), draft.edition()),
                new Comparison(catalogue).between(draft.replaces(), draft.edition()),
                new Clashes(catalogue).open(revision, draft.edition()),
                draftReader.missed(revision).isPresent());
    }

    private Stream<Trial> trials() {
        return catalogue.modules().stream().flatMap(module -> module.trial().stream());
    }
}

package org.greenline.guidelines.drafting;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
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
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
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
        Draft draft = draft(id);
        return new Review(
                draft,
                Detail.changes(draft.replaces(), draft.edition()),
                new Comparison(catalogue).between(draft.replaces(), draft.edition()),
                draft.stage() == Stage.APPROVED ? List.of() : draftReader.findings(draft.edition()));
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
        Edition draft = draft(id).edition();
        if (unsaved != null) {
            draft = draft.with(new DraftClauses(draft.clauses()).with(unsaved).clauses());
        }
        Manual published = shelf.asOf(draft.effectiveAt());
        Edition tried = draft;
        List<String> faults = draftReader.findings(tried).stream()
                .filter(Finding::blocking)
                .map(fault -> "Fault: " + fault.message())
                .toList();
        return new TrialResult(
                trial.run(published, text), faults.isEmpty() ? trial.run(published.with(tried), text) : faults);
    }

    private Stream<Trial> trials() {
        return catalogue.modules().stream().flatMap(module -> module.trial().stream());
    }
}

package org.greenline.review.impact;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.greenline.access.Caller;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.review.Period;
import org.greenline.schema.guidelines.Stage;
import org.greenline.schema.review.ImpactPreview;
import org.greenline.schema.review.ImpactPreview.State;
import org.jspecify.annotations.Nullable;

/** The service that previews what a draft, with any that are joined to it, would have done to past calls, for admins and approvers. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.APPROVER})
public class ImpactDesk {
    @Inject
    ProofRoom proofs;

    @Inject
    RevisionStore revisions;

    @Inject
    PreviewStore previews;

    @Inject
    PreviewRuns runs;

    @Inject
    RecordedCalls calls;

    @Inject
    Caller caller;

    /** Returns at once. Outside a transaction, so that the run is stored before its thread looks for it. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void start(long draft, Period period) {
        ProposedChange change = proofs.change(draft);
        if (change.drafts().get(0).stage() == Stage.APPROVED) {
            throw new Conflict("This revision is approved. Its preview stays as the approvers saw it.");
        }
        // Seeing what a type with no run card would do is a reason to mend it.
        if (!runs.canRun(change) && proofs.review(draft).faulty()) {
            throw new Conflict("The draft has a fault, which must be fixed before its rules can be run.");
        }
        runs.start(draft, change, period, caller.name());
    }

    public void cancel(long draft) {
        previews.latest(draft).ifPresent(run -> previews.end(run.id(), State.CANCELLED));
    }

    /** However it stands. */
    public Optional<Preview> latest(long draft) {
        return previews.latest(draft).map(row -> Preview.of(row, draft));
    }

    /** The summary that goes to the approvers and stays with their approval. */
    public Optional<Preview> kept(long revision) {
        return previews.lastDone(revision).map(row -> Preview.of(row, revision));
    }

    /**
     * A page of the calls that the kept preview found. An earlier version kept only examples, and those are listed.
     *
     * @param only the place of one difference in {@link Impact#changes}; absent for all
     */
    public AffectedCalls affected(long revision, @Nullable Integer only, int first, int count) {
        ImpactPreview run = previews.lastDone(revision).orElse(null);
        if (run == null) {
            return new AffectedCalls(0, List.of());
        }
        ChangesByCall found =
                new ChangesByCall(requireNonNull(Preview.of(run, revision).impact()), run.incidents());
        List<Long> chosen = found.incidents(only);
        List<Long> page = chosen.stream()
                .skip(Math.max(0, first))
                .limit(Math.max(0, Math.min(count, AffectedCalls.LARGEST_PAGE)))
                .toList();
        return new AffectedCalls(chosen.size(), calls.describe(page, found::of));
    }

    /** The id that a published revision had as a draft. */
    public long idOf(String document, int revision) {
        return revisions.published(document, revision).id();
    }
}

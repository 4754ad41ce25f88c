package org.greenline.review.impact;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Optional;
import org.greenline.access.Caller;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.Review;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.review.Period;
import org.greenline.schema.guidelines.Stage;
import org.greenline.schema.review.ImpactPreview.State;

/** The service that previews what a draft would have done to past calls, for admins and approvers. */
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
    Caller caller;

    /** Returns at once. Outside a transaction, so that the run is stored before its thread looks for it. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void start(long draft, Period period) {
        Review review = proofs.review(draft);
        if (review.draft().stage() == Stage.APPROVED) {
            throw new Conflict("This revision is approved. Its preview stays as the approvers saw it.");
        }
        if (review.faulty()) {
            throw new Conflict("The draft has a fault, which must be fixed before its rules can be run.");
        }
        runs.start(review.draft(), period, caller.name());
    }

    public void cancel(long draft) {
        previews.latest(draft).ifPresent(run -> previews.end(run.id(), State.CANCELLED, ""));
    }

    /** However it stands. */
    public Optional<Preview> latest(long draft) {
        return previews.latest(draft).map(Preview::of);
    }

    /** The summary that goes to the approvers and stays with their approval. */
    public Optional<Preview> kept(long revision) {
        return previews.lastDone(revision).map(Preview::of);
    }

    /** The id that a published revision had as a draft. */
    public long idOf(String document, int revision) {
        return revisions.published(document, revision).id();
    }
}

package org.greenline.guidelines.drafting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.greenline.access.Caller;
import org.greenline.access.SignerCheck.Signer;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.RevisionStore;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.guidelines.Revision;

/** Records what an approver has decided. */
@ApplicationScoped
@Transactional
class ApprovalRecorder {
    @Inject
    RevisionStore revisions;

    @Inject
    DraftReader draftReader;

    @Inject
    Caller caller;

    @Inject
    Stamps stamps;

    @Inject
    Clock clock;

    void sign(long id, String seenHash, Signer signer) {
        Revision revision = revisions.lock(id);
        revision.requireUnpublished();
        JoinedDrafts change = draftReader.changeOf(revision);
        if (!change.hash().equals(seenHash)) {
            throw new Conflict("The draft has changed since you opened it. Reload the page and read it again.");
        }
        // Again, because another document may have been revised since this one was submitted.
        draftReader.requireNoFault(change);
        change.sign(signer.title(), signer.username(), clock.instant());
        stamps.renew(Subject.MANUAL);
    }

    void sendBack(long id, String comments) {
        if (comments.isEmpty()) {
            throw new BadInput("comments", "Say what should change.");
        }
        draftReader.changeOf(revisions.lock(id)).sendBack(caller.name(), clock.instant(), comments);
    }
}

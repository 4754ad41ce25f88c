package org.greenline.guidelines.drafting;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.greenline.access.Attempt;
import org.greenline.access.SignerCheck;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;

/** The service through which approvers sign a revision, or return it. */
@Stateless
@RolesAllowed(Roles.APPROVER)
public class ApprovalDesk {
    @Inject
    SignerCheck signerCheck;

    @Inject
    ApprovalRecorder recorder;

    /**
     * Signs under the title that the caller's account holds. The slow check of the password comes first, so that it
     * holds neither a connection nor a lock.
     *
     * @param seenHash the hash of all that the approver was shown: {@link Review#hash}
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void sign(long id, String seenHash, Attempt password) {
        recorder.sign(id, seenHash, signerCheck.confirm(password));
    }

    public void sendBack(long id, String comments) {
        recorder.sendBack(id, TypedText.lines("comments", "The comment", comments, 4000));
    }
}

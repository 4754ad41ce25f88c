package org.greenline.guidelines.printing;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.APPROVER;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.Review;
import org.greenline.guidelines.reading.Reading;
import org.greenline.guidelines.reading.ReadingRoom;
import org.greenline.schema.guidelines.Stage;

/** The service that prints a revision or a draft as a PDF, for whoever may read it. */
@Stateless
public class PrintRoom {
    @Inject
    ReadingRoom readingRoom;

    @Inject
    ProofRoom proofRoom;

    @Inject
    Clock clock;

    @RolesAllowed(ANY_ROLE)
    public Printout published(String document, int revision) {
        Reading reading = readingRoom.read(document, revision);
        Edition earlier = reading.comparedWith();
        return new Printout(
                reading.edition(),
                true,
                reading.standing().words(),
                reading.signatures(),
                earlier == null ? 0 : earlier.revision(),
                reading.clauses(),
                clock.getZone());
    }

    @RolesAllowed({ADMIN, APPROVER})
    public Printout draft(long id) {
        Review review = proofRoom.review(id);
        Draft draft = review.draft();
        if (draft.stage() == Stage.APPROVED) {
            return published(draft.edition().document(), draft.edition().revision());
        }
        return new Printout(
                draft.edition(),
                false,
                "Not approved",
                draft.signatures(),
                draft.replaces().revision(),
                review.clauses(),
                clock.getZone());
    }
}

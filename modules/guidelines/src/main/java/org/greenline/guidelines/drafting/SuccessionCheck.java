package org.greenline.guidelines.drafting;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.Standing;

/** How a draft stands to the revisions of its document that were approved for later. */
final class SuccessionCheck {

    private SuccessionCheck() {}

    /** @param basedOn the newest published revision that the draft has taken account of */
    static List<Finding> of(Edition draft, int basedOn, ManualHistory history) {
        List<Finding> findings = new ArrayList<>();
        history.predecessor(draft)
                .filter(earlier -> earlier.revision() > basedOn)
                .ifPresent(earlier -> findings.add(Finding.fault(
                        "Revision " + earlier.revision() + " of " + draft.name()
                                + " takes effect before this draft, which would undo its"
                                + " changes. An admin must carry them in, on the draft's screen.",
                        null)));
        for (Edition other : history.editionsOf(draft.document())) {
            if (other.revision() < draft.revision()
                    && history.standing(other, draft.effectiveAt()) == Standing.APPROVED
                    && history.standing(other, other.effectiveAt()) == Standing.IN_FORCE) {
                findings.add(Finding.warning(
                        "Revision " + other.revision() + " of " + draft.name()
                                + " is approved for a later time. This one would overtake it, so it would never take effect. "
                                + (other.revision() <= basedOn
                                        ? "This draft has its changes, which would come early."
                                        : "To keep its changes, set a time after it, and they are carried in."),
                        null));
            }
        }
        return findings;
    }
}

package org.greenline.guidelines.merging;

import org.greenline.guidelines.Edition;
import org.greenline.schema.guidelines.Masthead;

/** Carries a revision's changes to the title block into a draft's. What the draft changed itself stands. */
public final class MastheadMerge {

    private MastheadMerge() {}

    public static Masthead of(Edition base, Masthead ours, Edition theirs) {
        return new Masthead(
                ours.title().equals(base.title()) ? theirs.title() : ours.title(),
                ours.dated(),
                ours.approverTitles().equals(base.approvals())
                        ? String.join("\n", theirs.approvals())
                        : ours.approvals(),
                ours.provenance() == base.provenance() ? theirs.provenance() : ours.provenance(),
                ours.pagesHeld().equals(base.pagesHeld()) ? theirs.pagesHeld() : ours.pagesHeld(),
                ours.summary(),
                ours.effectiveAt());
    }
}

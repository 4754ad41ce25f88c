package org.greenline.guidelines.drafting;

import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Signature;
import org.greenline.schema.guidelines.Stage;
import org.greenline.schema.guidelines.Step;

/**
 * A revision on its way to approval, as it stood when it was read.
 *
 * @param replaces the edition that it would take the place of; blank for a new document
 * @param awaited the titles that have yet to sign
 * @param mine whether the caller worked on it or on a draft joined to it, and so may not sign it
 */
public record Draft(
        long id,
        Stage stage,
        Masthead masthead,
        Edition edition,
        Edition replaces,
        List<Step> steps,
        List<Signature> signatures,
        List<String> awaited,
        String hash,
        boolean mine) {

    public String name() {
        return edition.name() + ", revision " + edition.revision();
    }

    /** The approvers' comments on each return, until the last signature: the next reviewer checks that they were met. */
    public List<Step> comments() {
        return steps.stream()
                .filter(step -> stage != Stage.APPROVED && step.act() == Step.Act.RETURNED)
                .toList();
    }

    /** The clashes that were settled against what was carried in, which approvers may themselves have signed. */
    public List<Step> overrulings() {
        return steps.stream()
                .filter(step -> step.act() == Step.Act.EDITED && step.remark().contains(Clashes.OVERRULED))
                .toList();
    }

    public boolean returned() {
        return stage == Stage.DRAFT && !comments().isEmpty();
    }
}

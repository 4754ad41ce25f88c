package org.greenline.guidelines.drafting;

import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Comparison;

/** Finds clauses whose rules a draft changes under wording that it leaves, so that the two may no longer agree. */
final class WordingCheck {

    private WordingCheck() {}

    static List<Finding> of(Edition before, Edition draft, RuleCatalogue catalogue) {
        return draft.clauses().stream()
                .filter(clause -> before.clause(clause.key())
                        .filter(old -> !old.rules().equals(clause.rules()))
                        .filter(old ->
                                new Comparison(catalogue).between(old, clause).rulesChangedAlone())
                        .isPresent())
                .map(clause -> Finding.warning(
                        "Its rules change, but its wording does not. Check that the two still agree.",
                        draft.cite(clause)))
                .toList();
    }
}

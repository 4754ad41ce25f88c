package org.greenline.guidelines.drafting;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.comparison.Wording;

/** Finds clauses whose rules a draft changes under wording that it leaves, so that the two may no longer agree. */
final class WordingCheck {

    private WordingCheck() {}

    static List<Finding> of(Edition before, Edition draft, RuleCatalogue catalogue) {
        return draft.clauses().stream()
                .filter(clause -> !clause.text().isEmpty())
                .filter(clause -> before.clause(clause.key())
                        .filter(old -> !old.rules().equals(clause.rules()) && !Wording.between(old.text(), clause.text()).differs())
                        .filter(old -> !deciding(old, catalogue).equals(deciding(clause, catalogue)))
                        .isPresent())
                .map(clause -> Finding.warning("Its rules change, but its wording does not. Check that the two still agree.", draft.cite(clause)))
                .toList();
    }

    private static List<Optional<Rule>> deciding(ClauseText clause, RuleCatalogue catalogue) {
        return clause.rules().stream().filter(rule -> !WorkedExample.isKind(rule.kind())).map(catalogue::readable).toList();
    }
}

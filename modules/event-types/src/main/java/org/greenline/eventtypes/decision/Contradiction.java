package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.Questionnaire.Answer;

/**
 * An answer that keeps a graver type from leading, though the words give another answer to the same question. That
 * question would not have been asked, so the words were typed later: "everyone is out", and then "driver pinned".
 */
record Contradiction(Answer answer, Row graver) {
    static List<Contradiction> among(List<Answer> given, BitSet heard, boolean fireSeason, AdviceRules rules) {
        List<Contradiction> found = new ArrayList<>();
        for (Answer answer : given) {
            BitSet without = rules.inferences()
                    .from(heard, given.stream().filter(it -> !it.equals(answer)).toList());
            if (rules.questionnaire().isContradicted(answer, without)) {
                int gravity = rules.table()
                        .leader(rules.inferences().from(heard, given), fireSeason)
                        .map(Row::gravity)
                        .orElse(0);
                rules.table()
                        .leader(without, fireSeason)
                        .filter(row -> row.stated() && row.gravity() > gravity)
                        .ifPresent(row -> found.add(new Contradiction(answer, row)));
            }
        }
        return found;
    }

    /** Stated, so that its units are offered even if the call is dispatched as it stands. */
    Candidate candidate() {
        return graver.fit("The narrative says so, against the answer “%s”."
                .formatted(answer.choice().label()));
    }

    Caution caution() {
        return new Caution(
                "The narrative contradicts the answer “%s”. If that no longer holds, take it back: this is then %s."
                        .formatted(answer.choice().label(), graver.type().code()),
                graver.citation());
    }
}

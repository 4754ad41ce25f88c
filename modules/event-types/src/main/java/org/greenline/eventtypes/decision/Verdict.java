package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.Questionnaire.Answer;
import org.greenline.eventtypes.decision.SignTable.Tally;
import org.greenline.eventtypes.reading.CallReading;
import org.greenline.kernel.EventCode;

/** Which type leads on one call. The criteria choose, unless strong signs outrank their choice. */
final class Verdict {
    private final AdviceRules rules;
    private final BitSet heard;
    private final List<Answer> answers;
    private final boolean fireSeason;
    private final BitSet facts;
    private final List<Row> ranking;
    private final List<Tally> tallies;

    Verdict(AdviceRules rules, CallReading reading, List<Answer> answers, boolean fireSeason) {
        this.rules = rules;
        this.answers = answers;
        this.fireSeason = fireSeason;
        heard = rules.index().setOf(reading.facts().keySet());
        facts = rules.inferences().from(heard, answers);
        ranking = rules.table().ranking(facts, fireSeason);
        // A caution with no type, as on a trouble alarm, means that nothing is to be sent.
        boolean noResponse =
                ranking.isEmpty() && !rules.table().cautions(facts, fireSeason).isEmpty();
        tallies = noResponse
                ? List.of()
                : rules.signs().tally(facts, reading.words().keySet(), fireSeason);
    }

    BitSet heard() {
        return heard;
    }

    BitSet facts() {
        return facts;
    }

    List<Row> ranking() {
        return ranking;
    }

    List<Tally> tallies() {
        return tallies;
    }

    Optional<Row> byCriteria() {
        return ranking.stream().findFirst();
    }

    /** The type that signs put ahead of the criteria's choice, or in place of none. */
    Optional<Tally> bySigns() {
        return tallies.stream()
                .filter(tally -> rules.signs().mayLead(tally, facts))
                .findFirst()
                .filter(this::outranksCriteria)
                .filter(top -> !isAnsweredAgainst(top.type().code()));
    }

    Optional<Integer> pointsOf(EventCode type) {
        return rules.signs().pointsOf(type, tallies, fireSeason);
    }

    /** A guess never lowers the gravity, nor displaces a type that has no points to compare. */
    private boolean outranksCriteria(Tally top) {
        if (ranking.isEmpty()) {
            return rules.signs().weightOf(top, top.points(), facts).isPresent();
        }
        Row chosen = ranking.get(0);
        return top.gravity() >= chosen.gravity()
                && pointsOf(chosen.type().code()).stream()
                        .flatMapToInt(points -> rules.signs().weightOf(top, top.points() - points, facts).stream())
                        .anyMatch(weight -> new Rank(top.gravity(), weight).compareTo(chosen.rank()) < 0);
    }

    /** Whether the call taker passed over an answer that would have led to this type. */
    private boolean isAnsweredAgainst(EventCode type) {
        for (Answer given : answers) {
            for (Answer other : rules.questionnaire().rivalsOf(given)) {
                List<Answer> supposed = new ArrayList<>(answers);
                supposed.set(answers.indexOf(given), other);
                if (rules.table()
                        .leader(rules.inferences().from(heard, supposed), fireSeason)
                        .filter(row -> row.type().code().equals(type))
                        .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }
}

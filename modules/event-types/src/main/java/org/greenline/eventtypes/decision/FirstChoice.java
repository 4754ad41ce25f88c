package org.greenline.eventtypes.decision;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.Questionnaire.Answer;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;

/** What a manual's table makes of bare facts, for the checks, which need no reasons and no further questions. */
public final class FirstChoice {
    private final FactIndex index = new FactIndex();
    private final Inferences inferences;
    private final DecisionTable table;
    private final Questionnaire questionnaire;

    private FirstChoice(Manual manual) {
        inferences = new Inferences(manual, index);
        table = new DecisionTable(manual, index);
        questionnaire = new Questionnaire(manual, index);
    }

    public static FirstChoice of(Manual manual) {
        return manual.compiled(FirstChoice.class, FirstChoice::new);
    }

    /** The best row of each type that fits, weightiest first. */
    public List<Row> ranking(Collection<String> facts, boolean fireSeason) {
        return table.ranking(concluded(facts), fireSeason);
    }

    public Optional<Row> leader(Collection<String> heard, Map<String, String> answers, boolean fireSeason) {
        List<Answer> given =
                answers.entrySet().stream().flatMap(this::ifStillOffered).toList();
        return table.leader(inferences.from(index.setOf(heard), given), fireSeason);
    }

    /** Whether the call taker would get no type, no caution and no question but the opening one. */
    public boolean silentOn(Collection<String> facts, boolean fireSeason) {
        BitSet all = concluded(facts);
        return table.leader(all, fireSeason).isEmpty()
                && table.cautions(all, fireSeason).isEmpty()
                && questionnaire.open(all, Set.of(), true).isEmpty();
    }

    private BitSet concluded(Collection<String> facts) {
        return inferences.from(index.setOf(facts), new BitSet());
    }

    private Stream<Answer> ifStillOffered(Map.Entry<String, String> answer) {
        try {
            return questionnaire.read(Map.ofEntries(answer)).stream();
        } catch (BadInput gone) {
            return Stream.empty();
        }
    }
}

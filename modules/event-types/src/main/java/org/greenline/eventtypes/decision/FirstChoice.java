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
import org.greenline.eventtypes.reading.CallReading;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;

/** What a manual makes of a call or of bare facts, for the checks and replays, which need no reasons or questions. */
public final class FirstChoice {
    private final AdviceRules rules;

    private FirstChoice(AdviceRules rules) {
        this.rules = rules;
    }

    public static FirstChoice of(Manual manual) {
        return new FirstChoice(AdviceRules.of(manual));
    }

    /** The best row of each type that fits, weightiest first. */
    public List<Row> ranking(Collection<String> facts, boolean fireSeason) {
        return rules.table().ranking(concluded(facts), fireSeason);
    }

    /** An answer that the manual no longer offers is left out. */
    public Optional<Cited<EventCode>> leader(CallReading heard, Map<String, String> answers, boolean fireSeason) {
        List<Answer> given =
                answers.entrySet().stream().flatMap(this::ifStillOffered).toList();
        Verdict verdict = new Verdict(rules, heard, given, fireSeason);
        return verdict.bySigns()
                .map(it -> new Cited<>(it.type().code(), it.type().citation()))
                .or(() -> verdict.byCriteria().map(row -> new Cited<>(row.type().code(), row.citation())));
    }

    /** The types with the most points, each with its head start and the points of its signs. */
    public List<String> points(CallReading heard, boolean fireSeason, int most) {
        return new Verdict(rules, heard, List.of(), fireSeason)
                .tallies().stream()
                        .limit(most)
                        .map(it -> "%s %d + %d".formatted(it.type().code(), it.headStart(), it.shown()))
                        .toList();
    }

    /** Whether the call taker would get no type, no caution and no question but the opening one. */
    public boolean silentOn(Collection<String> facts, boolean fireSeason) {
        BitSet all = concluded(facts);
        return rules.table().leader(all, fireSeason).isEmpty()
                && rules.table().cautions(all, fireSeason).isEmpty()
                && rules.questionnaire().open(all, Set.of(), true).isEmpty();
    }

    private BitSet concluded(Collection<String> facts) {
        return rules.inferences().from(rules.index().setOf(facts), new BitSet());
    }

    private Stream<Answer> ifStillOffered(Map.Entry<String, String> answer) {
        try {
            return rules.questionnaire().read(Map.ofEntries(answer)).stream();
        } catch (BadInput gone) {
            return Stream.empty();
        }
    }
}

package org.greenline.eventtypes.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.greenline.eventtypes.rules.Attribution;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.Denial;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.NumberWord;
import org.greenline.eventtypes.rules.Pairing;
import org.greenline.eventtypes.rules.Shorthand;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;

/** The rules of a manual that say how words are read. Manuals that differ only in other rules have equal ones. */
record Vocabulary(List<RuleText> rules) {
    private static final Set<String> KINDS = Stream.of(
                    Words.KIND,
                    Shorthand.KIND,
                    Cue.KIND,
                    NumberWord.KIND,
                    UnitOfMeasure.KIND,
                    Pairing.KIND,
                    Attribution.KIND,
                    Denial.KIND,
                    Limit.KIND)
            .map(RuleKind::name)
            .collect(Collectors.toUnmodifiableSet());

    static Vocabulary of(Manual manual) {
        return new Vocabulary(manual.editions().stream()
                .flatMap(edition -> edition.clauses().stream())
                .flatMap(clause -> clause.rules().stream())
                .filter(rule -> KINDS.contains(rule.kind()))
                .toList());
    }
}

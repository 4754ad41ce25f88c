package org.greenline.eventtypes;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.EventCode;

/** Puts calls to the starter manual. */
final class Calls {
    private static final ManualHistory HISTORY = StarterManual.history();

    static final Manual TODAY = HISTORY.latest();
    static final Manual IN_2015 = HISTORY.asOf(Instant.parse("2015-06-01T00:00:00Z"));

    private Calls() {}

    static Advice inSeason(String text) {
        return Advisor.of(TODAY).advise(text, Map.of(), true);
    }

    static Advice offSeason(String text) {
        return Advisor.of(TODAY).advise(text, Map.of(), false);
    }

    static Advice answered(String text, String question, String option) {
        return Advisor.of(TODAY).advise(text, Map.of(question, option), true);
    }

    /** Today's G-3 with a piece of its stored rules replaced, as an admin's draft would have it. */
    static Manual withRules(String json, String replacement) {
        return revised(clause -> clause.rules().stream()
                .map(rule -> new RuleText(rule.kind(), rule.json().replace(json, replacement)))
                .toList());
    }

    /** Today's G-3 with these rules in place of its signs. */
    static Manual withSigns(RuleText... signs) {
        return revised(clause -> clause.key().equals("signs") ? List.of(signs) : clause.rules());
    }

    private static Manual revised(Function<ClauseText, List<RuleText>> rules) {
        Edition g3 = TODAY.edition("G-3").orElseThrow();
        List<ClauseText> clauses = g3.clauses().stream()
                .map(it -> new ClauseText(
                        it.key(), it.number(), it.depth(), it.heading(), it.text(), it.note(), rules.apply(it)))
                .toList();
        return new Manual(List.of(new Edition(
                g3.document(),
                g3.revision() + 1,
                g3.title(),
                g3.date(),
                g3.effectiveAt(),
                g3.approvals(),
                g3.provenance(),
                g3.pagesHeld(),
                clauses)));
    }

    static List<String> codes(Advice advice) {
        return advice.candidates().stream().map(it -> it.code().text()).toList();
    }

    /** The leading type, or "NONE". */
    static String first(Advice advice) {
        return codes(advice).stream().findFirst().orElse("NONE");
    }

    static String first(String text) {
        return first(inSeason(text));
    }

    static int gravity(String type) {
        return Advisor.of(TODAY).gravity(new EventCode(type));
    }

    static String cautions(Advice advice) {
        return String.join(" ", advice.cautions().stream().map(Caution::text).toList());
    }
}

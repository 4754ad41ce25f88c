package org.greenline.allcall.rosters;

import static org.greenline.allcall.SampleCounty.MANUAL;

import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleText;

/** Later revisions of the starter manual's Policy 18. */
final class Revised {
    static final Edition FIRST = MANUAL.edition("18").orElseThrow();

    private Revised() {}

    /** A day later, with some text of its rules replaced. */
    static Edition after(Edition it, String was, String now) {
        List<ClauseText> clauses = it.clauses().stream()
                .map(clause -> new ClauseText(
                        clause.key(),
                        clause.number(),
                        clause.depth(),
                        clause.heading(),
                        clause.text(),
                        clause.note(),
                        clause.rules().stream()
                                .map(rule ->
                                        new RuleText(rule.kind(), rule.json().replace(was, now)))
                                .toList()))
                .toList();
        return new Edition(
                it.document(),
                it.revision() + 1,
                it.title(),
                it.date().plusDays(1),
                it.effectiveAt().plusSeconds(86_400),
                it.approvals(),
                it.provenance(),
                "",
                clauses);
    }
}

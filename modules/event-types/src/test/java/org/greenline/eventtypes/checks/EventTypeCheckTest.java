package org.greenline.eventtypes.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;

class EventTypeCheckTest {
    private static final Manual STARTER = StarterManual.history().latest();
    private static final RuleCatalogue RULES = new RuleCatalogue(List.of(new EventTypeRuleKinds()));

    @Test
    void theStarterManualHasNoFault() {
        assertThat(EventTypeCheck.of(STARTER, RULES)).noneMatch(Finding::blocking);
    }

    @Test
    void aCodeUsedTwiceIsAFault() {
        assertThat(findings("event-type", "{\"code\": \"struc\", \"name\": \"Again\"}"))
                .singleElement()
                .matches(finding -> finding.blocking() && finding.message().contains("STRUC is taken"));
    }

    @Test
    void aCriterionThatCanNeverApplyIsAWarning() {
        assertThat(findings("criterion", "{\"type\": \"UFO\", \"all\": [\"smoek\"], \"reason\": \"Seen\"}"))
                .noneMatch(Finding::blocking)
                .extracting(Finding::message)
                .satisfiesExactly(
                        type -> assertThat(type).contains("UFO"),
                        fact -> assertThat(fact).contains("smoek"));
    }

    @Test
    void aTrialNamesTheTypeAndItsClause() {
        assertThat(new CallTrial().run(STARTER, "7 gallons of diesel spilled").get(0))
                .startsWith("1. HAZMAT (G-3 §3.15)");
    }

    private static List<Finding> findings(String kind, String json) {
        Edition edition = STARTER.edition("G-3").orElseThrow();
        List<ClauseText> clauses = new ArrayList<>(edition.clauses());
        clauses.add(new ClauseText("NEW", "3.99", 0, "", "", "", List.of(new RuleText(kind, json))));
        return EventTypeCheck.of(STARTER.with(edition.with(clauses)), RULES).stream()
                .filter(finding ->
                        finding.citation() != null && finding.citation().key().equals("NEW"))
                .toList();
    }
}

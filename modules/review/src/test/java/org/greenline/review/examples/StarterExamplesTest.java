package org.greenline.review.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.escalation.rules.EscalationRuleKinds;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.checks.EventTypeChecks;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ExampleCheck;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.Citation;
import org.greenline.resources.checks.IdentifierChecks;
import org.junit.jupiter.api.Test;

class StarterExamplesTest {

    static final Manual MANUAL = StarterManual.history().latest();

    static final RuleCatalogue CATALOGUE = new RuleCatalogue(List.of(
            new EventTypeRuleKinds(), new EventTypeChecks(), new IdentifierChecks(), new EscalationRuleKinds()));

    @Test
    void everyExampleOfTheStarterManualHolds() {
        assertThat(ExampleCheck.examplesIn(MANUAL, CATALOGUE).stream()
                        .map(it -> it.rule().getClass())
                        .distinct())
                .hasSize(3);
        assertThat(List.of(MANUAL, StarterManual.history().asOf(Instant.parse("2015-01-01T00:00:00Z"))))
                .flatMap(manual -> ExampleCheck.of(manual, CATALOGUE))
                .extracting(it -> it.message().substring(27))
                .isEmpty();
    }

    @Test
    void theClauseOfEveryEventTypeHasExamples() {
        List<Citation> clauses =
                MANUAL.rules(CallExample.KIND).stream().map(Cited::citation).toList();

        assertThat(EventCatalogue.of(MANUAL).all())
                .allSatisfy(type -> assertThat(clauses).contains(type.citation()));
    }

    @Test
    void aChangedCardBreaksTheExampleOfAnotherDocument() {
        Edition cards = MANUAL.edition("RC").orElseThrow();
        ClauseText struc = cards.clause("STRUC").orElseThrow();
        RuleText six = new RuleText("run-card", struc.rules().get(0).json().replace("\"count\":4", "\"count\":6"));
        Manual drafted = MANUAL.with(cards.with(
                new DraftClauses(cards.clauses()).with(struc.with(List.of(six))).clauses()));

        assertThat(ExampleCheck.of(drafted, CATALOGUE))
                .singleElement()
                .matches(it -> it.blocking() && it.citation().label().equals("Policy 18 §18.3"))
                .matches(it -> it.message()
                        .matches(".*“second alarm” on STRUC should give .*4 × engine.*but gives .*6 × engine.*"));
    }

    @Test
    void aVehicleFireWithAPatientWarnsThatAnAmbulanceIsNeeded() {
        assertThat(Advisor.of(MANUAL)
                        .advise("car on fire, man is burned and not breathing", Map.of(), false)
                        .cautions())
                .anyMatch(caution -> caution.text().contains("ambulance"));
    }
}

package org.greenline.resources.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.ResourceRange;
import org.junit.jupiter.api.Test;

class IdentifierCheckTest {
    private static final Manual STARTER = StarterManual.history().latest();

    @Test
    void theStarterManualHasNothingAmiss() {
        assertThat(IdentifierCheck.of(STARTER)).isEmpty();
    }

    @Test
    void anEndingWithTwoMeaningsIsAFault() {
        assertThat(IdentifierCheck.of(
                        with(ResourceRange.KIND.name(), "{\"from\": 26, \"to\": 28, \"meaning\": \"Drone\"}")))
                .singleElement()
                .matches(finding -> finding.blocking() && finding.message().startsWith("26 to 28 overlaps"));
    }

    @Test
    void anAgencyNumberGivenTwiceIsAFault() {
        assertThat(IdentifierCheck.of(withAgency("75")))
                .extracting(Finding::message)
                .containsExactly("The agency number 75 is given twice.");
    }

    @Test
    void aWordForTwoLevelsOfCareIsAFault() {
        String basic = "{\"level\": \"BASIC\", \"kind\": \"AMBULANCE\", \"requestWords\": [\"paramedic\"]}";

        assertThat(IdentifierCheck.of(with("care-level", basic)))
                .extracting(Finding::message)
                .containsExactly("“paramedic” means two levels of care.");
    }

    @Test
    void aTrialShowsWhatANewAgencyMakesValid() {
        assertThat(new IdentifierTrial().run(STARTER, "7280").get(0)).startsWith("Not valid.");
        assertThat(new IdentifierTrial().run(withAgency("72"), "7280")).anyMatch(line -> line.contains("Sample Ridge"));
    }

    private static Manual withAgency(String number) {
        return with(
                AgencyNumber.KIND.name(),
                "{\"number\": \"" + number + "\", \"agency\": \"SMP\", \"name\": \"Sample Ridge\"}");
    }

    private static Manual with(String kind, String json) {
        Edition edition = STARTER.edition("6").orElseThrow();
        List<ClauseText> clauses = new ArrayList<>(edition.clauses());
        clauses.add(new ClauseText("NEW", "6.99", 0, "", "", "", List.of(new RuleText(kind, json))));
        return STARTER.with(edition.with(clauses));
    }
}

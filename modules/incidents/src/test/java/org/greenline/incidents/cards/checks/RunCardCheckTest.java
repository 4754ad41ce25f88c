package org.greenline.incidents.cards.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;

class RunCardCheckTest {
    private static final Manual STARTER = StarterManual.history().latest();

    @Test
    void theStarterManualHasNoFault() {
        assertThat(RunCardCheck.of(STARTER)).noneMatch(Finding::blocking);
    }

    @Test
    void twoCardsForOneTypeAreAFault() {
        assertThat(faults("{\"type\": \"STRUC\"}")).containsExactly("There are two cards for STRUC.");
    }

    @Test
    void aBaseThatIsMissingOrCircularIsAFault() {
        assertThat(faults("{\"type\": \"A\", \"basedOn\": \"B\"}"))
                .singleElement()
                .asString()
                .contains("has no card");
        assertThat(faults("{\"type\": \"A\", \"basedOn\": \"B\"}", "{\"type\": \"B\", \"basedOn\": \"A\"}"))
                .hasSize(2)
                .allMatch(message -> message.contains("circle"));
    }

    @Test
    void aTrialShowsAnAgencysOwnCard() {
        Manual manual =
                with("{\"type\": \"FA-CO\", \"agency\": \"SMP\", \"needs\": [{\"count\": 3, \"kind\": \"ENGINE\"}]}");

        assertThat(new RunCardTrial().run(manual, "fa-co"))
                .anyMatch(line -> line.startsWith("FA-CO: 1 × engine"))
                .anyMatch(line -> line.startsWith("In the area of SMP: 3 × engine"));
    }

    @Test
    void aCardThatIsSilentOnItsAmbulancesLevelOfCareIsWarnedOf() {
        String card =
                "{\"type\": \"MED\", \"agency\": \"SRS\", \"needs\": [{\"count\": 1, \"kind\": \"AMBULANCE\"%s}]}";

        assertThat(RunCardCheck.of(with(card.formatted(""))))
                .filteredOn(finding -> finding.message().contains("level of care"))
                .singleElement()
                .matches(finding -> !finding.blocking() && finding.message().contains("MED in the area of SRS"));
        assertThat(RunCardCheck.of(with(card.formatted(", \"care\": \"BASIC\""))))
                .noneMatch(finding -> finding.message().contains("level of care"));
    }

    @Test
    void aTrialShowsTheLevelOfCare() {
        assertThat(new RunCardTrial().run(STARTER, "MED").get(0)).contains("1 × ALS ambulance");
        assertThat(new RunCardTrial().run(STARTER, "MEDF").get(0)).contains("1 × ambulance (BLS is enough)");
    }

    private static List<String> faults(String... cards) {
        return RunCardCheck.of(with(cards)).stream()
                .filter(Finding::blocking)
                .map(Finding::message)
                .toList();
    }

    private static Manual with(String... cards) {
        Edition edition = STARTER.edition("RC").orElseThrow();
        List<ClauseText> clauses = new ArrayList<>(edition.clauses());
        clauses.add(new ClauseText(
                "NEW",
                "99",
                0,
                "",
                "",
                "",
                Stream.of(cards).map(card -> new RuleText("run-card", card)).toList()));
        return STARTER.with(edition.with(clauses));
    }
}

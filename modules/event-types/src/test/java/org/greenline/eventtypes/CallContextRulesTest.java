package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

class CallContextRulesTest {
    private static final EventCode SMOKE_CHECK = new EventCode("INV-S");

    private final CallContextRules rules = CallContextRules.of(Calls.TODAY);

    @Test
    void controlBurnsAndAlarmTestsAreShownOnSmokeAndAlarmCallsButNotMedicalOnes() {
        assertThat(rules.shownOn(SMOKE_CHECK))
                .extracting(it -> it.rule().tracked().text())
                .containsExactly("CONTROL", "TESTFIRE");
        assertThat(rules.shownOn(new EventCode("FA-WF")))
                .extracting(it -> it.citation().clause())
                .containsExactly("3.35");
        assertThat(rules.shownOn(new EventCode("MED"))).isEmpty();
    }

    @Test
    void repeatedSmokeReportsPromptVegOnlyInSeason() {
        assertThat(rules.repeatedReports(SMOKE_CHECK, true)
                        .map(it -> it.rule().becomes().text()))
                .contains("VEG");
        assertThat(rules.repeatedReports(SMOKE_CHECK, false)).isEmpty();
    }

    @Test
    void calFireIsToldOfASmokeCheckOnlyInSeasonAndInTheSra() {
        assertThat(rules.tasks(SMOKE_CHECK, true, true)).singleElement().satisfies(task -> {
            assertThat(task.rule()).contains("Notify CAL FIRE");
            assertThat(task.citation().clause()).isEqualTo("3.19");
        });
        assertThat(rules.tasks(SMOKE_CHECK, true, false)).isEmpty();
        assertThat(rules.tasks(SMOKE_CHECK, false, true)).isEmpty();
    }
}

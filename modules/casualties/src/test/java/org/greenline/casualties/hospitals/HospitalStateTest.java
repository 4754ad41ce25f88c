package org.greenline.casualties.hospitals;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.schema.casualties.HospitalReport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HospitalStateTest {
    private static final CasualtyRules RULES =
            CasualtyRules.of(StarterManual.history().latest());
    private static final Hospital MEMORIAL = RULES.requireHospital("Memorial");
    private static final ZonedDateTime SAID =
            ZonedDateTime.of(2026, 8, 1, 13, 0, 0, 0, ZoneId.of("America/Los_Angeles"));

    private static Patients numbers(String typed) {
        return CountWords.read(RULES, typed).asPatients();
    }

    private static HospitalState offering(CasualtyRules rules, String beds, String sent, int minutesLater) {
        HospitalReport offer = new HospitalReport(
                MEMORIAL.name(), HospitalReport.Kind.BEDS, "charge nurse", SAID.toInstant(), "sample");
        offer.offer(numbers(beds).byClass());
        return new HospitalState(rules, MEMORIAL, offer, null, numbers(sent), SAID.plusMinutes(minutesLater));
    }

    private static HospitalState diverting(@Nullable Integer forMinutes, int minutesLater) {
        HospitalReport word =
                new HospitalReport(MEMORIAL.name(), HospitalReport.Kind.DIVERSION, "", SAID.toInstant(), "sample");
        word.divert(forMinutes == null ? null : SAID.plusMinutes(forMinutes).toInstant(), "CT down");
        return new HospitalState(RULES, MEMORIAL, null, word, Patients.NONE, SAID.plusMinutes(minutesLater));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5               | 3 red   | 2 yellow | true
            5               | 3 red   | 3 yellow | false
            0               | 0       | 1        | false
            0               | 0       | 1 dead   | true
            2 red 4 yellow  | 2 red   | 1 red    | false
            2 red 4 yellow  | 2 red   | 4 yellow | true
            2 red 4 yellow  | 0       | 1 green  | false
            2 red 4 yellow  | 0       | 1        | true
            2 red 4 yellow  | 5       | 2 red    | false
            4, 2 red        | 3 red   | 1 green  | true
            4, 2 red        | 2 green | 1 green  | false
            """)
    void aPatientNeedsABedOfTheirClassOrOfAny(String offered, String sent, String next, boolean fits) {
        assertThat(offering(RULES, offered, sent, 5).hasRoomFor(numbers(next))).isEqualTo(fits);
    }

    @Test
    void aWarningGivesTheTimeAndSourceOfTheWord() {
        assertThat(offering(RULES, "2 red", "2 red", 5).objectionTo(numbers("1 red")))
                .isEqualTo(
                        "Memorial is full: it offered 2 immediate (13:00, per charge nurse), and has been sent 2 since.");
        assertThat(diverting(30, 5).objectionTo(numbers("1")))
                .isEqualTo("Memorial is on diversion until 13:30: CT down (13:00).");
    }

    @Test
    void anOldWordWarnsNobody() {
        assertThat(offering(RULES, "0", "0", 119).full()).isTrue();
        assertThat(offering(RULES, "0", "0", 120).objectionTo(numbers("1"))).isEmpty();
        assertThat(diverting(null, 239).diverting()).isTrue();
        assertThat(diverting(null, 240).diverting()).isFalse();
    }

    @Test
    void theEndThatAHospitalGivesOutranksTheManuals() {
        assertThat(diverting(30, 30).diverting()).isFalse();
        assertThat(diverting(600, 500).diverting()).isTrue();
    }

    @Test
    void withNoLimitInTheManualAWordStandsUntilTheNext() {
        assertThat(offering(CasualtyRules.of(new Manual(List.of())), "0", "0", 10_000)
                        .full())
                .isTrue();
    }
}

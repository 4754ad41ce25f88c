package org.greenline.incidents.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Map;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilledReportTest {

    private static final ReportRules RULES =
            ReportRules.of(StarterManual.history().latest());
    private static final Instant ARRIVAL = Instant.EPOCH;

    private static ReportForm form(String type) {
        return RULES.formFor(new EventCode(type)).orElseThrow().rule();
    }

    @ParameterizedTest
    @CsvSource({
        "STRUC, REQUIRED, 17.1, 17.6.1",
        "VEG, REQUIRED, 17.1, 17.6.2",
        "TC-EX, FOLLOW_UP, 17.2, 17.6.3",
        "RESCUE, FOLLOW_UP, 17.2, 17.6.4",
        "MCI, FOLLOW_UP, 17.2, 17.6.5",
        "HAZMAT, FOLLOW_UP, 17.2, 17.6.6",
        "FA-COM, FOLLOW_UP, 17.2, 17.6"
    })
    void theFirstUnitOnSceneMakesAReportDueOnItsTypesForm(String type, Duty duty, String clause, String formClause) {
        EventCode code = new EventCode(type);
        ReportState state = RULES.state(code, ARRIVAL, "");

        assertThat(state.duty()).isEqualTo(duty);
        assertThat(state.citation().clause()).isEqualTo(clause);
        assertThat(state.dueSince()).isEqualTo(ARRIVAL);
        assertThat(RULES.state(code, null, "").dueSince()).isNull();
        assertThat(RULES.formFor(code).orElseThrow().citation().clause()).isEqualTo(formClause);
    }

    @ParameterizedTest
    @CsvSource({"MED", "TC", "VEHF", "DEBF"})
    void aRoutineCallOwesNoReportButCanHaveOne(String type) {
        ReportState state = RULES.state(new EventCode(type), ARRIVAL, "");

        assertThat(state.duty()).isEqualTo(Duty.AVOID);
        assertThat(state.dueSince()).isNull();
        assertThat(form(type).items()).isNotEmpty();
    }

    @Test
    void aChangeOfTypeMakesANewReportDueOnlyIfItsFormDiffers() {
        String made = form("VEG-WINTER").title();

        assertThat(RULES.state(new EventCode("VEG"), ARRIVAL, made).dueSince()).isNull();
        assertThat(RULES.state(new EventCode("STRUC"), ARRIVAL, made).dueSince())
                .isNotNull();
    }

    @Test
    void aPartialReportIsParaphrasedAndSaysWhatIsMissing() {
        FilledReport report = FilledReport.of(
                form("VEG"), Map.of("Size", "two acres", "Fuel", "g", "Rate of spread", "r", "Command mode", "e"));

        assertThat(report.paraphrase("Engine one", "Mill Creek"))
                .isEqualTo(
                        "Engine one at Mill Creek reports: two acres; in grass; rapid rate of spread; establishing IC.");
        assertThat(report.missing()).containsExactly("Structure threat");
        assertThat(report.takesCommand()).isTrue();
    }

    @Test
    void aQuickAttackPassesCommand() {
        assertThat(FilledReport.of(form("STRUC"), Map.of("Command mode", "quick"))
                        .takesCommand())
                .isFalse();
    }

    @Test
    void aLaterReportStartsFromTheLastButDoesNotAskForItsUnitsAgain() {
        FilledReport first =
                FilledReport.of(form("VEG"), Map.of("Size", "two acres", "Additional resources needed", "2 engines"));

        assertThat(first.resourcesNeeded()).isEqualTo("2 engines");
        assertThat(first.carriedOver().answers()).isEqualTo(Map.of("Size", "two acres"));
    }

    @Test
    void twoConsolesThatStartFromOneReportKeepEachOthersItems() {
        Map<String, String> seen = Map.of("Stories", "2");
        FilledReport standing = FilledReport.of(form("STRUC"), Map.of("Stories", "2", "Special hazards", "wires down"));
        FilledReport second = FilledReport.of(form("STRUC"), Map.of("Stories", "2", "Fire conditions", "fire showing"));

        assertThat(second.newSince(standing, seen, false).answers())
                .isEqualTo(Map.of("Fire conditions", "fire showing"));
    }

    @Test
    void twoAnswersToOneItemClashAndBothAreShown() {
        FilledReport standing = FilledReport.of(form("STRUC"), Map.of("Special hazards", "wires down"));
        FilledReport second = FilledReport.of(form("STRUC"), Map.of("Special hazards", "none"));

        assertThatThrownBy(() -> second.newSince(standing, Map.of(), false))
                .hasMessageContainingAll("Special hazards", "wires down", "none");
    }

    @Test
    void aHazmatReportListsWhomToNotify() {
        assertThat(FilledReport.of(form("HAZMAT"), Map.of("Notifications", "cal, hosp, the water agency"))
                        .notifications())
                .containsExactly("CAL OES", "Hospital", "the water agency");
    }

    @Test
    void anAnswerThatCannotBeUsedNamesItsItem() {
        assertThatThrownBy(() -> FilledReport.of(form("MCI"), Map.of("Immediate", "some")))
                .hasMessageContaining("Immediate must be a whole number");
        assertThatThrownBy(() -> FilledReport.of(form("MCI"), Map.of("Stories", "2")))
                .hasMessageContaining("no item");
        assertThatThrownBy(() -> FilledReport.of(form("MCI"), Map.of())).hasMessageContaining("at least one");
    }
}

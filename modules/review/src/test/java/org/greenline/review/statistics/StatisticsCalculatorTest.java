package org.greenline.review.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.review.Period;
import org.greenline.review.statistics.Statistics.Processing;
import org.greenline.review.statistics.Statistics.Reports;
import org.greenline.review.statistics.Statistics.Step;
import org.greenline.review.statistics.Statistics.TypeCount;
import org.junit.jupiter.api.Test;

class StatisticsCalculatorTest {
    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");

    /** 23:30 on 1 June at the centre. */
    private static final Instant LATE = Instant.parse("2026-06-02T06:30:00Z");

    @Test
    void typesAreCountedCommonestFirstAndHoursByTheCentresClock() {
        StatisticsCalculator calculator = new StatisticsCalculator(
                List.of(arrival("DEBF", null), arrival("TC", null), arrival("TC", null)), ZONE);

        assertThat(calculator.byType()).containsExactly(new TypeCount("TC", 2), new TypeCount("DEBF", 1));
        assertThat(calculator.byHour()).hasSize(24).endsWith(0, 3);
    }

    @Test
    void theNinetiethPercentileIsTheTimeThatNineCallsInTenKeptTo() {
        List<Timeline> calls = Stream.concat(
                        IntStream.rangeClosed(1, 10).mapToObj(n -> processedIn(n * 10_000)),
                        Stream.of(new Timeline("MED", false, LATE, null, LATE, null, null), arrival("CONTROL", null)))
                .toList();

        assertThat(new StatisticsCalculator(calls, ZONE)
                        .processing(Period.openEnded("2026-06-01", "2026-06-02", ZONE), 60))
                .isEqualTo(new Processing(
                        60,
                        10,
                        1,
                        6,
                        90L,
                        List.of(
                                new Step(LocalDate.of(2026, 6, 1), 10, 90L),
                                new Step(LocalDate.of(2026, 6, 2), 0, null))));
    }

    @Test
    void aMomentOverTheTargetIsOverAndAYearHasNoMoreStepsThanAMonth() {
        Processing year = new StatisticsCalculator(List.of(processedIn(60_001)), ZONE)
                .processing(Period.openEnded("2026-01-01", "2026-12-31", ZONE), 60);

        assertThat(year.withinTarget()).isZero();
        assertThat(year.trend())
                .hasSize(31)
                .filteredOn(step -> step.timed() == 1)
                .hasSize(1);
    }

    @Test
    void aReportIsDueOnlyWhereTheManualAsksForOneAndAUnitArrived() {
        List<Timeline> incidents = List.of(
                arrival("STRUC", LATE.plusSeconds(40)),
                arrival("VEG", null),
                arrival("MED", LATE),
                arrival("TC-EX", LATE.minusSeconds(5)),
                new Timeline("STRUC", false, LATE, null, LATE, null, null));

        assertThat(new StatisticsCalculator(incidents, ZONE).reports(StarterManual.history()))
                .containsExactly(new Reports(Duty.REQUIRED, 2, 1, 40L), new Reports(Duty.FOLLOW_UP, 1, 1, 0L));
    }

    @Test
    void aMergedPairIsTimedFromItsFirstCallToItsFirstDispatch() {
        Timeline first = new Timeline("MED", false, LATE, LATE.minusSeconds(40), LATE, null, null);
        Timeline second = new Timeline("STRUC", false, LATE.plusSeconds(90), LATE.plusSeconds(60), null, null, null);
        Timeline untimed = new Timeline("MED", false, LATE, null, LATE, null, null);

        assertThat(second.with(first).processingSeconds()).contains(40L);
        assertThat(second.with(first).type()).isEqualTo("STRUC");
        assertThat(second.with(untimed).processingSeconds()).isEmpty();
    }

    private static Timeline processedIn(int millis) {
        return new Timeline("MED", false, LATE, LATE.minusMillis(millis), LATE, null, null);
    }

    private static Timeline arrival(String type, Instant reported) {
        return new Timeline(type, false, LATE, null, null, LATE, reported);
    }
}

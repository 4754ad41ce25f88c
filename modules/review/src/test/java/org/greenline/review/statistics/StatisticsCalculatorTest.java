package org.greenline.review.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.review.Period;
import org.greenline.review.statistics.SeededHistory.Event;
import org.greenline.review.statistics.Statistics.Breakdown;
import org.greenline.review.statistics.Statistics.Reports;
import org.greenline.review.statistics.Statistics.Step;
import org.greenline.review.statistics.Statistics.Times;
import org.greenline.review.statistics.Statistics.TypeCount;
import org.greenline.schema.database.Databases;
import org.greenline.schema.database.Migrations;
import org.greenline.schema.review.ResponseInterval;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The queries, on H2 and on PostgreSQL, against a plain reckoning of six weeks that take in a change of clocks. */
class StatisticsCalculatorTest {
    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");
    private static final Instant NOW = Instant.parse("2026-11-20T20:00:00Z");
    private static final ManualHistory MANUAL = StarterManual.history();
    static final int G3 = MANUAL.asOf(NOW).edition("G-3").orElseThrow().revision();

    private static final List<Connection> DATABASES = new ArrayList<>();
    private static EmbeddedPostgres postgres;
    private static List<Event> events;

    @BeforeAll
    static void fill(@TempDir Path folder) throws Exception {
        postgres = EmbeddedPostgres.start();
        for (DataSource database : List.of(Databases.embedded(folder), postgres.getPostgresDatabase())) {
            new Migrations(database).apply();
            Connection connection = database.getConnection();
            DATABASES.add(connection);
            connection.setAutoCommit(false);
            events = new SeededHistory(connection, Instant.parse("2026-10-09T00:00:00Z"), NOW).events;
        }
    }

    @AfterAll
    static void close() throws Exception {
        for (Connection connection : DATABASES) {
            connection.close();
        }
        postgres.close();
    }

    @ParameterizedTest
    @CsvSource({
        "0001-01-01, 9999-12-31, '', '', '', ''",
        "2026-10-20, 2026-11-10, '', '', '', ''",
        "2026-11-01, 2026-11-01, '', '', '', ''",
        "2026-10-25T03:10:00Z, 2026-10-25T09:00:00Z, '', '', '', ''",
        "2026-11-15, 2026-12-31, '', '', '', ''",
        "2020-01-01, 2020-12-31, '', '', '', ''",
        "2026-10-20, 2026-11-10, AAA, '', '', ''",
        "2026-10-20, 2026-11-10, O'C, BBB, '', ''",
        "2026-10-20, 2026-11-10, '', O'C, STRUC, ''",
        "2026-10-20, 2026-11-10, '', '', O'LD\\%S, ''",
        "2026-10-20, 2026-11-10, '', '', '', 1",
        "2026-10-20, 2026-11-10, BBB, '', '', 2"
    })
    void bothDatabasesGiveTheFiguresOfAPlainReckoning(
            String from, String to, String agency, String area, String type, String priority) throws SQLException {
        Period period = Period.openEnded(from, to, ZONE);
        PlainReckoning plain = new PlainReckoning(events, agency.isEmpty() ? null : agency, period, NOW)
                .only(it -> (area.isEmpty() || area.equals(it.area()))
                        && (type.isEmpty() || type.equals(it.type()))
                        && (priority.isEmpty() || priority.equals(priority(it))));

        Statistics figures = statistics(period, new StatisticsFilter(agency, area, type, priority));

        assertThat(figures.total()).isEqualTo(plain.breakdown("", ""));
        assertThat(figures.timesByAgency()).allSatisfy(it -> agrees(it, plain.ofAgency(it.code())));
        assertThat(figures.timesByType())
                .allSatisfy(it -> agrees(it, plain.only(event -> event.type().equals(it.code()))));
        assertThat(figures.timesByPriority())
                .allSatisfy(it -> agrees(it, plain.only(event -> priority(event).equals(it.code()))));
        for (List<Breakdown> rows :
                List.of(figures.timesByAgency(), figures.timesByType(), figures.timesByPriority())) {
            assertThat(rows.stream().mapToInt(Breakdown::responses).sum()).isEqualTo(figures.responses());
        }
        assertReleasedFigures(figures, plain);
    }

    @Test
    void aLongPeriodHasNoMoreStepsThanAMonthAndEachHasItsOwnCalls() throws SQLException {
        Period year = Period.openEnded("2026-01-01", "2026-12-31", ZONE);

        List<Step> trend = statistics(year, StatisticsFilter.NONE).processing().trend();

        assertThat(trend).hasSize(31).anyMatch(step -> step.timed() > 100).allSatisfy(step -> {
            LocalDate last = step.from().plusDays(11);
            Period days = Period.openEnded(step.from().toString(), last.toString(), ZONE);
            Times plain = new PlainReckoning(events, null, days, NOW).processing();
            assertThat(step).isEqualTo(new Step(step.from(), plain.counted(), plain.p90()));
        });
    }

    @Test
    void anAgencyIsNamedByItsCodeOrItsNameAndWhatIsUnknownIsRefused() throws SQLException {
        Period day = Period.openEnded("2026-11-01", "2026-11-01", ZONE);

        assertThat(statistics(day, new StatisticsFilter("sample district 2", "aaa", "struc", "1"))
                        .filter())
                .isEqualTo(new StatisticsFilter("BBB", "AAA", "STRUC", "1"));
        assertThatThrownBy(() -> statistics(day, new StatisticsFilter("ZZZ", "", "", "")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no agency \"ZZZ\"");
        assertThatThrownBy(() -> statistics(day, new StatisticsFilter("", "district", "", "")))
                .hasMessageContaining("several agencies: AAA, BBB, O'C");
        assertThatThrownBy(() -> statistics(day, new StatisticsFilter("", "", "ZZZ", "")))
                .hasMessageContaining("not an event type");
        assertThatThrownBy(() -> statistics(day, new StatisticsFilter("", "", "", "77")))
                .hasMessageContaining("no priority 77");
    }

    @Test
    void aPeriodWithTooManyIncidentsIsRefusedWithTheLimit() {
        Period always = Period.openEnded(null, null, ZONE);

        assertThat(DATABASES)
                .allSatisfy(database -> assertThatThrownBy(
                                () -> PeriodSize.of(always, 1000, new ReportingConnection(database)))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining("up to 1,000 incidents"));
    }

    private static void assertReleasedFigures(Statistics figures, PlainReckoning plain) {
        List<Event> incidents = plain.incidents();
        assertThat(figures.samples())
                .isEqualTo(incidents.stream().filter(Event::sample).count());
        assertThat(figures.byType())
                .isSortedAccordingTo((one, other) -> other.incidents() - one.incidents())
                .allMatch(it -> it.incidents() > 0);
        assertThat(figures.byType().stream().mapToInt(TypeCount::incidents).sum())
                .isEqualTo(incidents.size());
        Integer[] hours = new Integer[24];
        Arrays.fill(hours, 0);
        incidents.forEach(it -> hours[it.opened().atZone(ZONE).getHour()]++);
        assertThat(figures.byHour()).containsExactly(hours);

        Statistics.Processing it = figures.processing();
        assertThat(new Times(
                        it.medianSeconds(),
                        it.p90Seconds(),
                        it.timed(),
                        it.untimed(),
                        it.targetSeconds(),
                        it.withinTarget()))
                .isEqualTo(plain.processing());
        assertThat(figures.reports())
                .containsExactly(
                        reports(Duty.REQUIRED, plain, List.of("STRUC", "VEG")),
                        reports(Duty.FOLLOW_UP, plain, List.of("TC-EX")));
        long overridden = incidents.stream().filter(Event::overridden).count();
        assertThat(figures.overrides().stream()
                        .map(clause -> List.of(clause.advised(), clause.overridden()))
                        .toList())
                .isEqualTo(overridden == 0 ? List.of() : List.of(List.of((long) incidents.size(), overridden)));
    }

    private static Reports reports(Duty duty, PlainReckoning plain, List<String> types) {
        Times delays = plain.only(it -> types.contains(it.type())).reportDelays();
        return new Reports(duty, delays.counted() + delays.leftOut(), delays.counted(), delays.median());
    }

    private static void agrees(Breakdown row, PlainReckoning plain) {
        assertThat(row).isEqualTo(plain.breakdown(row.code(), row.name()));
    }

    private static String priority(Event event) {
        return String.valueOf(Objects.requireNonNullElse(
                event.priority(),
                Priorities.of(MANUAL.asOf(NOW))
                        .ofCall(new EventCode(event.type()), "")
                        .level()));
    }

    private static Statistics statistics(Period period, StatisticsFilter filter) throws SQLException {
        List<Statistics> answers = new ArrayList<>();
        for (Connection connection : DATABASES) {
            ReportingConnection database = new ReportingConnection(connection);
            answers.add(
                    new StatisticsCalculator(database, MANUAL, Clock.fixed(NOW, ZONE), ResponseInterval::usualTarget)
                            .of(PeriodSize.of(period, database.mostIncidents(), database), filter));
        }
        assertThat(answers.get(1)).isEqualTo(answers.get(0));
        return answers.get(0);
    }
}

package org.greenline.accountability.rollcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.attention.Overdue;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.resources.Designator;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.accountability.ReachedBenchmark;
import org.greenline.schema.accountability.RollCall;
import org.greenline.schema.accountability.RollCallUnit;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollCallTimersTest {
    private static final Manual MANUAL = StarterManual.history().latest();
    private static final Instant OPENED = Instant.parse("2026-08-01T20:00:00Z");

    private final Assignment engine = new Assignment(0, 1, "E1", null, OPENED);
    private final List<RollCall> calls = new ArrayList<>();
    private final List<RollCallUnit> asked = new ArrayList<>();
    private final List<ReachedBenchmark> reached = new ArrayList<>();
    private Manual manual = MANUAL;
    private UnitStatus status = UnitStatus.ON_SCENE;

    @BeforeEach
    void arriveAfterSixMinutes() {
        engine.reach(UnitStatus.ON_SCENE, minute(6));
    }

    @ParameterizedTest
    @CsvSource({"STRUC, 21", "STRUW, 21", "VEG, 36", "VEGW, 36"})
    void aWorkingFireIsDueARollCallAfterItsFirstArrival(String type, int due) {
        Overdue timer = timer(type).orElseThrow();

        assertThat(timer.kind()).isEqualTo(Overdue.Alarm.ROLL_CALL_DUE);
        assertThat(timer.dueAt()).isEqualTo(minute(due));
        assertThat(timer.citation().clause()).isEqualTo("RC.12.2");
        assertThat(timer.actions()).extracting(Overdue.Remedy::command).containsExactly("#0 par", "#0 par later");
    }

    @Test
    void aMedicalCallAndAFireWithNobodyOnSceneAreNotReminded() {
        assertThat(timer("MED")).isEmpty();
        status = UnitStatus.EN_ROUTE;
        assertThat(timer("STRUC")).isEmpty();
    }

    @Test
    void eachRollCallStartsTheReminderAgain() {
        begin(20).end(minute(22));

        assertThat(timer("STRUC")).map(Overdue::dueAt).contains(minute(35));
    }

    @Test
    void underControlEndsTheRemindersUntilItIsTakenBack() {
        reached.add(new ReachedBenchmark(0, "knocked down", minute(9)));
        assertThat(timer("STRUC")).isPresent();
        reached.add(new ReachedBenchmark(0, "under control", minute(12)));
        assertThat(timer("STRUC")).isEmpty();
        reached.get(1).withdraw();
        assertThat(timer("STRUC")).isPresent();
    }

    @Test
    void aRollCallThatIsNotFinishedAlarmsOnAnyIncidentAndNamesWhoIsMissing() {
        begin(10);

        Overdue timer = timer("MED").orElseThrow();
        assertThat(timer.dueAt()).isEqualTo(minute(13));
        assertThat(timer.text()).isEqualTo("Roll call not finished. Not answered: E1. MED at 12 Oak St.");
    }

    @Test
    void aManualWithNoneOfTheseRulesRemindsOfNothingButShowsAnUnfinishedRollCallAtOnce() {
        manual = new Manual(List.of());
        assertThat(timer("STRUC")).isEmpty();
        begin(10);
        assertThat(timer("STRUC")).map(Overdue::dueAt).contains(minute(10));
    }

    private RollCall begin(int minute) {
        RollCall call = new RollCall(0, minute(minute));
        calls.add(call);
        asked.add(new RollCallUnit(call, engine));
        return call;
    }

    private Optional<Overdue> timer(String code) {
        EventType type = EventCatalogue.of(MANUAL).find(code).orElseThrow();
        Incident incident = new Incident(
                type.code(),
                type.name(),
                type.citation(),
                SceneMapper.of(Location.unlocated("12 Oak St")),
                Map.of(),
                OPENED,
                "sample");
        UnitView unit = new UnitView(
                1,
                new Designator("E1"),
                "E1",
                "ENGINE",
                "engine",
                1,
                "A",
                "Station",
                null,
                null,
                status,
                OPENED,
                null,
                "");
        return RollCallTimers.timer(
                manual,
                IncidentModel.of(manual, incident, List.of(engine), List.of(), List.of()),
                Map.of(1L, unit),
                calls,
                asked,
                reached);
    }

    private static Instant minute(int minute) {
        return OPENED.plus(Duration.ofMinutes(minute));
    }
}

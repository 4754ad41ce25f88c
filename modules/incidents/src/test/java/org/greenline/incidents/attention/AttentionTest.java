package org.greenline.incidents.attention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.attention.Overdue.Alarm;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.resources.Designator;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

/** Timers and offers under the starter manual, on a clock that the test sets. */
class AttentionTest {

    private static final Manual MANUAL = StarterManual.history().latest();
    private static final Instant NOON = Instant.parse("2026-08-01T12:00:00Z");

    private final List<Incident> incidents = new ArrayList<>();
    private final List<Assignment> assignments = new ArrayList<>();
    private final Map<String, UnitView> fleet = new LinkedHashMap<>();

    private static Instant minute(double minutes) {
        return NOON.plusSeconds(Math.round(minutes * 60));
    }

    private static Position north(double miles) {
        return new Position(38 + miles / 69.09, -122);
    }

    private Incident call(String code, double miles) {
        EventType type = EventCatalogue.of(MANUAL).find(code).orElseThrow();
        long id = incidents.size() + 1L;
        Scene scene = SceneMapper.of(new Location("Place " + id, north(miles), null, null, false, false));
        Incident incident = new Incident(type.code(), type.name(), type.citation(), scene, Map.of(), NOON, "sample") {
            @Override
            public long id() {
                return id;
            }
        };
        incidents.add(incident);
        return incident;
    }

    private void engine(String name, double miles) {
        fleet.put(
                name,
                new UnitView(
                        fleet.size() + 1L,
                        new Designator(name),
                        name,
                        "ENGINE",
                        "Engine",
                        1,
                        "A",
                        "Station",
                        north(miles),
                        null,
                        UnitStatus.AVAILABLE,
                        NOON.minusSeconds(600),
                        null,
                        ""));
    }

    private void set(String name, UnitStatus status, double minutes) {
        fleet.put(name, fleet.get(name).being(status, minute(minutes)));
    }

    private Assignment send(String name, Incident to, UnitStatus status) {
        Assignment assignment = new Assignment(to.id(), fleet.get(name).id(), name, null, NOON);
        assignments.add(assignment);
        set(name, status, 0);
        return assignment;
    }

    private IncidentModel model(Incident incident) {
        return IncidentModel.of(
                MANUAL,
                incident,
                assignments.stream()
                        .filter(it -> it.incidentId() == incident.id())
                        .toList(),
                List.of(),
                List.of());
    }

    private Attention at(double minutes) {
        return Attention.of(
                MANUAL,
                incidents.stream().map(this::model).toList(),
                List.copyOf(fleet.values()),
                minute(minutes).atZone(ZoneOffset.UTC),
                List.of());
    }

    @Test
    void aWaitingCallAlarmsSoonerTheMoreUrgentItIsAndAgainAfterACheck() {
        Incident assist = call("SER-PA", 0);
        call("STRUC", 0);

        assertThat(at(0.5).overdue()).isEmpty();
        assertThat(at(0.5).nextDueAt()).isEqualTo(minute(1));
        assertThat(at(1).overdue()).extracting(Overdue::incident).containsExactly(2L);
        assertThat(at(5).overdue()).extracting(Overdue::incident).containsExactly(2L, 1L);

        assist.check(minute(5));
        assertThat(at(9).overdue()).extracting(Overdue::incident).containsExactly(2L);
        assertThat(at(9).nextDueAt()).isEqualTo(minute(10));
    }

    @Test
    void eachStatusHasItsTimerAndUnitsThatAreLateAlikeShareOne() {
        Incident fire = call("STRUC", 0);
        Stream.of("E1", "E2", "E3", "E4").forEach(name -> engine(name, 0));
        send("E1", fire, UnitStatus.DISPATCHED);
        send("E2", fire, UnitStatus.DISPATCHED);
        send("E3", fire, UnitStatus.EN_ROUTE);
        Assignment onScene = send("E4", fire, UnitStatus.ON_SCENE);

        assertThat(at(2.9).overdue()).isEmpty();
        assertThat(at(20).overdue())
                .extracting(Overdue::kind, Overdue::units)
                .containsExactly(
                        tuple(Alarm.NO_EN_ROUTE, List.of("E1", "E2")),
                        tuple(Alarm.LONG_EN_ROUTE, List.of("E3")),
                        tuple(Alarm.WELFARE_CHECK, List.of("E4")));
        assertThat(at(20).overdue().get(0).actions().get(0).command()).isEqualTo("#1 E1, E2 ok");

        onScene.check(minute(20));
        assertThat(at(39).overdue()).extracting(Overdue::kind).doesNotContain(Alarm.WELFARE_CHECK);
        assertThat(at(40).overdue()).extracting(Overdue::kind).contains(Alarm.WELFARE_CHECK);
    }

    @Test
    void aHeldCallIsSilentAndGetsNoOfferUntilItsTime() {
        Incident held = call("SER-PA", 0);
        engine("E1", 0);
        held.hold(minute(30), "");

        assertThat(at(29)).isEqualTo(new Attention(List.of(), List.of(), List.of(), minute(30)));
        assertThat(model(held).bare().stateAt(minute(30))).isEqualTo(IncidentState.WAITING);
        assertThat(at(30).overdue()).extracting(Overdue::kind).containsExactly(Alarm.HOLD_ENDED);
        assertThat(at(30).offers()).extracting(Offer::unit).containsExactly("E1");
    }

    @Test
    void aBurnThatHasEndedExplainsNothingAndAsksToBeClosed() {
        IncidentModel burn = model(call("CONTROL", 0));
        Vicinity around = new Vicinity(MANUAL, burn.bare().location(), List.of(burn.forComparison()));
        EventCode smoke = new EventCode("INV-S");

        assertThat(at(479).overdue()).isEmpty();
        assertThat(around.tracked(smoke, minute(479))).hasSize(1);
        assertThat(at(480).overdue()).extracting(Overdue::kind).containsExactly(Alarm.EVENT_ENDED);
        assertThat(around.tracked(smoke, minute(480))).isEmpty();
        assertThat(burn.bare().stateAt(minute(480))).isEqualTo(IncidentState.FINISHED);
    }

    @Test
    void aUnitThatIsNotBackWhenExpectedAlarms() {
        engine("E1", 0);
        fleet.put("E1", fleet.get("E1").being(UnitStatus.OUT_OF_SERVICE, NOON, new Outage("flat tire", minute(60))));

        assertThat(at(59).overdue()).isEmpty();
        assertThat(at(60).overdue())
                .extracting(Overdue::text)
                .containsExactly("E1 was expected back at 13:00: flat tire");
    }

    @Test
    void theOneFreeEngineGoesToTheMoreUrgentCallThoughItIsNewerAndFurther() {
        call("SER-PA", 0);
        call("MED", 9);
        engine("E1", 0);

        assertThat(at(0).offers()).extracting(Offer::incident, Offer::command).containsExactly(tuple(2L, "#2 send E1"));
    }

    @Test
    void aCallThatIsShortIsOfferedAUnitThatComesFreeButNotOneThatWasLeftBehind() {
        Incident fire = call("STRUC", 0);
        engine("E1", 0);
        engine("E2", 1);
        send("E1", fire, UnitStatus.EN_ROUTE);
        assertThat(at(1).offers()).isEmpty();

        set("E2", UnitStatus.AVAILABLE, 1);
        assertThat(at(1).offers()).extracting(Offer::unit).containsExactly("E2");
    }

    @Test
    void aCloserUnitOnItsWayToALesserCallIsOfferedOnlyWhileThatCanHelp() {
        Incident assist = call("SER-PA", 1);
        Incident medical = call("MED", 0);
        engine("E1", 0);
        engine("E2", 4);
        send("E1", assist, UnitStatus.EN_ROUTE);
        send("E2", medical, UnitStatus.EN_ROUTE);

        assertThat(at(1).offers()).singleElement().satisfies(offer -> {
            assertThat(offer.command()).isEqualTo("#1 E1 divert #2");
            assertThat(offer.text()).contains("4.0 mi closer");
        });
        assertThat(at(1).nextDueAt()).isEqualTo(minute(3));
        assertThat(at(3).offers())
                .as("the unit that was sent is well on its way")
                .isEmpty();

        engine("E3", 0.2);
        assertThat(at(1).offers())
                .as("a free one is as close, and was passed over")
                .isEmpty();
        set("E3", UnitStatus.AVAILABLE, 0.5);
        assertThat(at(1).offers()).extracting(Offer::command).containsExactly("#2 send E3");
        fleet.remove("E3");

        assist.prioritise(2, true);
        assertThat(at(1).offers()).as("its own call is as urgent").isEmpty();

        assist.prioritise(4, false);
        set("E1", UnitStatus.ON_SCENE, 1);
        assertThat(at(1).offers()).as("it is at work").isEmpty();
    }

    @Test
    void aCallWhoseUnitsHaveClearedIsSilentUnlessNoneEverArrived() {
        Incident over = call("MED", 0);
        engine("E1", 0);
        Assignment cleared = send("E1", over, UnitStatus.AVAILABLE);
        cleared.release(minute(1));
        assertThat(at(3).overdue())
                .singleElement()
                .satisfies(it -> assertThat(it.text()).contains("never reached"));

        cleared.reach(UnitStatus.ON_SCENE, minute(1));

        assertThat(model(over).bare().state()).isEqualTo(IncidentState.FINISHED);
        assertThat(at(60)).isEqualTo(new Attention(List.of(), List.of(), List.of(), null));
    }
}

package org.greenline.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.greenline.handover.StandingIncident.AssignedUnit;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.attention.Overdue;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatterTest {
    private static final Instant NOON = Instant.parse("2027-01-02T12:00:00Z");
    private static final StandingIncident FIRE = fire(12, 1, UnitStatus.EN_ROUTE, false);
    private static final String SEEN = Matter.marksOf(matters(FIRE));

    @Test
    void aUnitsStatusAnOrdinaryTaskAndAClosedIncidentAreNoNews() {
        assertThat(Matter.newSince(SEEN, matters(fire(12, 1, UnitStatus.ON_SCENE, false))))
                .isEmpty();
        assertThat(Matter.newSince(SEEN, matters())).isEmpty();
    }

    @Test
    void aNewIncidentAFurtherAlarmAndAnUrgentTaskAreNews() {
        assertThat(news(matters(FIRE, fire(13, 1, UnitStatus.EN_ROUTE, false))))
                .containsExactly("#13 STRUC at 12 Oak St, priority 1, active with E1; E1 has command; 1 to do");
        assertThat(news(matters(fire(12, 2, UnitStatus.EN_ROUTE, false))))
                .singleElement()
                .asString()
                .startsWith("#12 STRUC alarm 2");
        assertThat(news(matters(fire(12, 1, UnitStatus.EN_ROUTE, true))))
                .containsExactly("Urgent on #12: Call the utility");
    }

    @Test
    void aUnitOutOfServiceATimerAndAnEntryAreNewsButNotTheTimersGrowingMinutes() {
        List<Matter> first = others("Waiting for 3 min.");

        assertThat(news(first))
                .containsExactly(
                        "E2 is out of service until Jan 2 13:00 (flat tire)",
                        "Overdue on #12: Waiting for 3 min.",
                        "Logged by day: River Rd is closed");
        assertThat(Matter.newSince(Matter.marksOf(first), others("Waiting for 4 min.")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sab", "abcd", "sAB!D"})
    void marksThatNoHandoverGaveAreRefused(String seen) {
        assertThatThrownBy(() -> Matter.newSince(seen, List.of())).isInstanceOf(BadInput.class);
    }

    private static List<String> news(List<Matter> now) {
        return Matter.newSince(SEEN, now).stream().map(Matter::text).toList();
    }

    private static List<Matter> matters(StandingIncident... open) {
        return Matter.allOf(
                new ShiftState(
                        List.of(open),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                ZoneOffset.UTC);
    }

    private static List<Matter> others(String timer) {
        return Matter.allOf(
                new ShiftState(
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(new ShiftState.UnitOut("E2", NOON, "flat tire", NOON.plusSeconds(3600))),
                        List.of(),
                        List.of(new Overdue(
                                12L, Overdue.Alarm.WAITING_CALL, List.of(), NOON, timer, null, false, List.of())),
                        List.of(),
                        List.of(new LogLine(7, NOON, "day", LogKind.NOTE, "River Rd is closed", null, false, true))),
                ZoneOffset.UTC);
    }

    private static StandingIncident fire(long id, int alarm, UnitStatus status, boolean urgent) {
        return new StandingIncident(
                id,
                new EventCode("STRUC"),
                "Structure fire",
                alarm,
                "12 Oak St",
                IncidentState.ACTIVE,
                1,
                List.of(new AssignedUnit("E1", status)),
                List.of(new IncidentView.Task(status.name().length(), "Call the utility", null, urgent)),
                "E1",
                "",
                null,
                "",
                false,
                "");
    }
}

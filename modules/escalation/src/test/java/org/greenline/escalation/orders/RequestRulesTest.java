package org.greenline.escalation.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.greenline.escalation.Ask;
import org.greenline.escalation.Ask.TeamOrders;
import org.greenline.escalation.Ask.Urgency;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestRulesTest {

    private static final Manual MANUAL = StarterManual.history().latest();
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2026-08-01T13:00-07:00[America/Los_Angeles]");
    private static final TeamOrders AT_ONCE = TeamOrders.immediate(null, false);

    private static UnitOrder order(Ask ask, String type, int level, String... assignedKinds) {
        List<UnitView> assigned = Arrays.stream(assignedKinds)
                .map(kind -> new UnitView(
                        1,
                        new Designator("E1"),
                        "",
                        kind,
                        kind,
                        1,
                        "A",
                        "S",
                        null,
                        null,
                        UnitStatus.ON_SCENE,
                        Instant.EPOCH,
                        null,
                        ""))
                .toList();
        return RequestRules.of(MANUAL)
                .order(ask, new RequestContext(new EventCode(type), level, null, assigned, "the scene", NOW));
    }

    private static String brief(List<Need> needs) {
        return String.join(
                ", ",
                needs.stream()
                        .map(it -> it.count() + " " + it.kind()
                                + (it.requiredType() == null ? "" : "/" + it.requiredType()))
                        .toList());
    }

    private static TeamOrders planned(Instant at, boolean formAtScene) {
        return new TeamOrders(Urgency.PLANNED, at, "Fairgrounds", formAtScene, "Control 3", "Tac 5", "Division A");
    }

    @Test
    void aSmokeCheckUpgradedToVegetationGetsThreeMoreEnginesAndAChief() {
        UnitOrder order = order(new Ask.Upgrade("to a vegetation assignment"), "INV-S", 1, "ENGINE");

        assertThat(brief(order.needs())).isEqualTo("3 ENGINE, 1 CHIEF");
        assertThat(order.becomes()).isEqualTo(new EventCode("VEG"));
        assertThat(order.citation().clause()).isEqualTo("18.2");
    }

    @Test
    void anUpgradeMustNameTheAssignment() {
        assertThatThrownBy(() -> order(new Ask.Upgrade(""), "INV-S", 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("18.2", "structure", "vegetation", "extrication");
    }

    @Test
    void aWorkingFireAddsOnlyItsSmallBalance() {
        UnitOrder order = order(new Ask.Upgrade("VEGW"), "VEG", 1, "ENGINE", "ENGINE", "ENGINE", "ENGINE", "CHIEF");

        assertThat(brief(order.needs())).isEqualTo("1 ENGINE, 1 WATER_TENDER");
    }

    @Test
    void aWinterVegetationFireCanBecomeVegetation() {
        assertThat(brief(
                        order(new Ask.Upgrade("veg"), "VEG-WINTER", 1, "ENGINE").needs()))
                .isEqualTo("3 ENGINE, 1 CHIEF");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VEG   | 1 | 2 | 4 ENGINE, 1 CHIEF
            VEGW  | 4 | 5 | 4 ENGINE, 1 CHIEF
            MCI   | 1 | 2 | 2 ENGINE, 5 AMBULANCE, 1 CHIEF, 1 EMS_SUPERVISOR
            STRUC | 2 | 3 | 4 ENGINE, 1 TRUCK, 1 CHIEF, 1 AMBULANCE
            """)
    void eachAlarmRepeatsTheFirst(String type, int from, int to, String needs) {
        assertThat(brief(order(new Ask.Alarm(to), type, from).needs())).isEqualTo(needs);
    }

    @Test
    void secondAlarmOnAStructureFireAddsBreathingSupport() {
        assertThat(brief(order(new Ask.Alarm(2), "STRUW", 1).needs()))
                .isEqualTo("4 ENGINE, 1 TRUCK, 1 CHIEF, 1 AMBULANCE, 1 BREATHING_SUPPORT");
    }

    @Test
    void aSkippedAlarmComesWithTheOneThatIsStruck() {
        assertThat(brief(order(new Ask.Alarm(3), "STRUC", 1).needs()))
                .isEqualTo("8 ENGINE, 2 TRUCK, 2 CHIEF, 2 AMBULANCE, 1 BREATHING_SUPPORT");
    }

    @Test
    void anAlarmIsStruckOnceAndASixthPointsToStrikeTeams() {
        assertThatThrownBy(() -> order(new Ask.Alarm(2), "VEG", 2)).isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> order(new Ask.Alarm(6), "VEG", 5))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("18.3", "strike teams");
    }

    @ParameterizedTest
    @CsvSource({"MED", "STRU-CHIMNEY", "VEG-WINTER"})
    void onlyFullAssignmentsHaveAlarms(String type) {
        assertThatThrownBy(() -> order(new Ask.Alarm(2), type, 1)).isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a  | 5 ENGINE/1, 1 CHIEF
            C  | 5 ENGINE/3, 1 CHIEF
            FF | 5 ENGINE/7, 1 CHIEF
            H  | 2 HAND_CREW/2, 1 CHIEF
            L  | 2 DOZER/2, 1 DOZER_TENDER, 1 CHIEF
            """)
    void aStrikeTeamIsItsFirescopeTypeAndALeader(String letter, String needs) {
        assertThat(brief(order(new Ask.StrikeTeamOf(letter, AT_ONCE), "VEG", 1).needs()))
                .isEqualTo(needs);
    }

    @Test
    void aPlannedTeamNeedsATimeThatIsStillToCome() {
        Instant tomorrow = NOW.plusDays(1).toInstant();

        assertThat(order(new Ask.StrikeTeamOf("A", planned(tomorrow, false)), "VEG", 1)
                        .team()
                        .orders())
                .isEqualTo("planned need, for Sun 2 Aug 2026 13:00 PDT; report to Fairgrounds; command on Control 3;"
                        + " tactical on Tac 5; contact Division A");
        for (TeamOrders wrong : List.of(planned(null, false), planned(Instant.EPOCH, false), planned(tomorrow, true))) {
            assertThatThrownBy(() -> order(new Ask.StrikeTeamOf("A", wrong), "VEG", 1))
                    .isInstanceOf(BadInput.class);
        }
    }

    @Test
    void aCriticalNeedIsToldToFormAtTheScene() {
        assertThat(order(new Ask.StrikeTeamOf("C", TeamOrders.immediate("Mill Creek", true)), "VEG", 1)
                        .team()
                        .orders())
                .isEqualTo("IMMEDIATE NEED – FORM AT THE SCENE; report to Mill Creek");
        assertThat(order(new Ask.StrikeTeamOf("C", TeamOrders.immediate(null, false)), "VEG", 1)
                        .team()
                        .orders())
                .isEqualTo("immediate need; report to the scene");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structure protection task force | 4 ENGINE, 1 WATER_TENDER, 1 CHIEF
            four water tenders              | 4 WATER_TENDER, 1 CHIEF
            2 type 3 engines and a chief    | 2 ENGINE/3, 2 CHIEF
            """)
    void aTaskForceIsNamedOrAnyMixWithALeader(String mix, String needs) {
        assertThat(brief(order(new Ask.TaskForceOf(mix, AT_ONCE), "VEG", 1).needs()))
                .isEqualTo(needs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            another ambulance                | 1 AMBULANCE              | ''
            ambulance                        | 1 AMBULANCE              | ''
            2 engines 1 truck                | 2 ENGINE, 1 TRUCK        | ''
            Type III engine + two more medics | 1 ENGINE/3, 2 AMBULANCE | ''
            a tender, E7580 and engine one   | 1 WATER_TENDER           | E7580;engine one
            """)
    void singleResourcesAreAskedForByKindOrByDesignator(String wanted, String needs, String named) {
        UnitOrder order = order(new Ask.Resources(wanted), "MED", 1);

        assertThat(brief(order.needs())).isEqualTo(needs);
        assertThat(String.join(";", order.named())).isEqualTo(named);
    }

    @Test
    void anUnknownKindIsAnsweredWithTheKindsThereAre() {
        assertThatThrownBy(() -> order(new Ask.Resources("2 zeppelins"), "MED", 1))
                .hasMessageContainingAll("zeppelins", "water tender");
    }

    @Test
    void lawEnforcementIsAskedForWithAnUrgencyAndANature() {
        assertThat(LawCall.spoken(MANUAL, "3", "shots fired").wording())
                .isEqualTo("Law enforcement, Code 3: shots fired.");
        assertThatThrownBy(() -> LawCall.spoken(MANUAL, "", "shots fired")).hasMessageContaining("Code 2 or Code 3");
        assertThatThrownBy(() -> LawCall.spoken(MANUAL, "code 2", " ")).isInstanceOf(BadInput.class);
    }

    @Test
    void codeSixTellsTheCentreEverythingAndTheAirNothing() {
        LawCall call = LawCall.discreet(MANUAL, "code 6 code 3");

        assertThat(call.wording()).contains("Code 3: violent subject");
        assertThat(call.readBack())
                .contains("Code 6, Code 3")
                .doesNotContainIgnoringCase("law")
                .doesNotContain("violent");
        assertThat(call.citation().clause()).isEqualTo("18.8.1");
    }
}

package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.DecisionResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.reports.FileReport;
import org.greenline.incidents.reports.PassCommand;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.updates.NoteFromUnit;
import org.greenline.incidents.updates.Relocate;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

/** Deciding needs no container, and changes nothing that it reads. */
class DecisionsTest {

    private final InMemoryCentre centre = new InMemoryCentre();

    private static List<String> urgentTasks(Decision decision) {
        return Tasks.outstanding(decision, InMemoryCentre.FIRE).stream()
                .filter(IncidentTask::urgent)
                .map(IncidentTask::wording)
                .toList();
    }

    @Test
    void closingAsksFirstAndReleasesAllButTheUnitWithAPatient() {
        Decision decision = centre.decide("#12 close");

        assertThat(decision.question()).contains("release 2 units: E1, E2", "unavailable until cleared: MEDIC301");
        assertThat(decision.fleet())
                .extracting(UnitView::status)
                .containsExactly(
                        UnitStatus.AVAILABLE, UnitStatus.AVAILABLE, UnitStatus.AVAILABLE, UnitStatus.TRANSPORTING);
        assertThat(decision.incident(InMemoryCentre.FIRE).closedAt()).isEqualTo(InMemoryCentre.NOW);
        assertThat(centre.incident(InMemoryCentre.FIRE).closedAt()).isNull();
        assertThat(Assignments.on(centre, InMemoryCentre.FIRE)).hasSize(3);
    }

    @Test
    void aLineIsTiedToTheUnitsThatItIsAbout() {
        assertThat(centre.decide("#12 close").lines())
                .extracting(LogEntry::wording, LogEntry::units)
                .containsExactly(
                        tuple("Released E1, E2.", List.of(1L, 2L)),
                        tuple("With a patient, and unavailable until cleared: MEDIC301.", List.of(4L)),
                        tuple("Closed.", List.of()));
        assertThat(DecisionResult.preview(new PassCommand(InMemoryCentre.FIRE, "E2"), centre)
                        .decision()
                        .lines())
                .extracting(LogEntry::units)
                .containsExactly(List.of(2L));
    }

    @Test
    void aUnitsOwnWordsAreItsLineWhoeverTheyName() {
        List<Command<?>> said = List.of(
                new NoteFromUnit("E1", "E2 has the hydrant"),
                new FileReport(InMemoryCentre.FIRE, "E1", Map.of("Fire conditions", "smoke, E2 to the rear"), null));

        assertThat(said)
                .allSatisfy(command -> assertThat(DecisionResult.preview(command, centre)
                                .decision()
                                .lines())
                        .filteredOn(line -> line.kind() != LogKind.TASK)
                        .extracting(LogEntry::units)
                        .containsExactly(List.of(1L)));
    }

    @Test
    void theStatusTableRefusesForEveryCommand() {
        assertThatThrownBy(() -> centre.decide("E9680 onscene")).hasMessageContaining("E9680 is not on an incident");
    }

    @Test
    void aManWithAGunHasThoseOnTheWayStageAndNamesThoseOnScene() {
        assertThat(urgentTasks(centre.decide("#12 law code 3 man with gun")))
                .singleElement()
                .asString()
                .startsWith("Tell E2 to stage")
                .contains("man with gun", "E1 is on scene");
    }

    @Test
    void aWeaponThatIsDeniedStagesNobody() {
        assertThat(urgentTasks(centre.decide("#12 law code 2 intoxicated, no weapons seen")))
                .singleElement()
                .asString()
                .startsWith("Tell E2: Law enforcement");
    }

    @Test
    void aStepBackFromTransportingIsQuestioned() {
        assertThat(centre.decide("MEDIC301 arrived").question()).contains("MEDIC301 has a patient");
        assertThat(centre.decide("MEDIC301 hospital").question()).isEmpty();
        assertThat(centre.decide("E1 enroute").question()).contains("E1 is on scene");
    }

    @Test
    void aUnitThatGoesOutOfServiceOnItsWayOrWithAPatientIsToBeReplaced() {
        assertThat(urgentTasks(centre.decide("E2 oos")))
                .singleElement()
                .asString()
                .contains("E2", "Send another");
        assertThat(centre.decide("MEDIC301 oos").answer()).contains("while transporting", "another ambulance");
    }

    @Test
    void aGraverTypeIsToldToTheUnitsAndALesserOneIsNot() {
        assertThat(urgentTasks(centre.decide("#12 type STRUW")))
                .singleElement()
                .asString()
                .startsWith("Tell E1, E2:");
        assertThat(urgentTasks(centre.decide("#12 type DEBF"))).isEmpty();
    }

    @Test
    void aMoveIsToldToTheUnits() {
        Relocate move = new Relocate(InMemoryCentre.FIRE, Whereabouts.typed("21 Oak St"));
        assertThat(urgentTasks(DecisionResult.preview(move, centre).decision()))
                .containsExactly("Tell E1, E2: the incident is at 21 Oak St, not at 12 Oak St.");
    }
}

package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.greenline.eventtypes.FireSeason;
import org.greenline.eventtypes.FireSeasonDesk;
import org.greenline.incidents.Board;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.RadioDesk;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Position;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class CallDeskIT extends ContainerTest {

    private static final Turnout NOBODY = Turnout.of(List.of());

    @Inject
    CallDesk calls;

    @Inject
    IncidentDesk incidents;

    @Inject
    RadioDesk radio;

    @Inject
    Board board;

    @Inject
    Fleet fleet;

    @Inject
    FireSeason season;

    @Inject
    FireSeasonDesk seasons;

    private static Call smoke(boolean inSra) {
        Whereabouts ridge = new Whereabouts("The ridge", new Position(38.6, -123.05), inSra);
        return Call.of("smoke seen in the distance", ridge, Map.of(), "");
    }

    private void onShift(boolean fireSeason, Runnable work) throws Exception {
        runAs("supervisor", SUPERVISOR, () -> {
            boolean before = season.declared();
            turnSeason(fireSeason);
            try {
                work.run();
            } finally {
                board.open().forEach(incident -> incidents.close(incident.id(), ""));
                turnSeason(before);
            }
        });
    }

    private void turnSeason(boolean declared) {
        if (declared && !season.declared()) {
            seasons.declare("CAL FIRE", "");
        } else if (!declared && season.declared()) {
            seasons.end("CAL FIRE", "");
        }
    }

    private List<String> tasks(long id) {
        return board.incident(id).tasks().stream().map(IncidentView.Task::text).toList();
    }

    @Test
    void aSmokeCheckInTheSraInSeasonRaisesATaskToTellCalFire() throws Exception {
        onShift(true, () -> {
            long id = calls.take(smoke(true), NOBODY, null);
            assertThat(tasks(id)).singleElement().asString().contains("CAL FIRE");

            incidents.tickOff(id, board.incident(id).tasks().get(0).id());
            assertThat(tasks(id)).isEmpty();
        });
        onShift(
                true,
                () -> assertThat(tasks(calls.take(smoke(false), NOBODY, null))).isEmpty());
        onShift(
                false,
                () -> assertThat(tasks(calls.take(smoke(true), NOBODY, null))).isEmpty());
    }

    @Test
    void aSecondSmokeReportInSeasonPromptsVegetationOnTheFormAndOnTheIncident() throws Exception {
        onShift(true, () -> {
            long id = calls.take(smoke(false), NOBODY, null);
            assertThat(calls.assess(smoke(false)).type().code().text()).isEqualTo("VEG");

            calls.addTo(id, smoke(false), null);
            assertThat(tasks(id)).singleElement().asString().contains("VEG");

            incidents.changeType(id, "VEG");
            assertThat(tasks(id)).isEmpty();
        });
    }

    @Test
    void aCallSubmittedAgainIsTheSameIncidentUnlessItsWordsHaveChanged() throws Exception {
        onShift(false, () -> {
            String submission = UUID.randomUUID().toString();
            long id = calls.take(smoke(false), Turnout.asRecommended(), submission);

            assertThat(calls.take(smoke(false), Turnout.asRecommended(), submission))
                    .isEqualTo(id);
            Call edited = Call.of("smoke and flames", smoke(false).whereabouts(), Map.of(), "");
            assertThatThrownBy(() -> calls.take(edited, NOBODY, submission))
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("#" + id);
            assertThat(board.open()).hasSize(1);
            assertThat(board.incident(id).units()).hasSize(1);
        });
    }

    @Test
    void aCrewThatIsOutCannotAlsoTakeItsOtherVehicle() throws Exception {
        onShift(false, () -> {
            List<UnitView> all = board.whole().units();
            String crew = all.stream()
                    .map(UnitView::crew)
                    .filter(it -> it != null)
                    .findFirst()
                    .orElseThrow();
            List<String> vehicles = all.stream()
                    .filter(unit -> crew.equals(unit.crew()))
                    .map(unit -> unit.designator().text())
                    .toList();
            long first = calls.take(smoke(false), Turnout.of(vehicles.subList(0, 1)), null);
            long second = calls.take(smoke(false), NOBODY, null);

            assertThatThrownBy(() -> incidents.dispatch(second, vehicles.subList(1, 2)))
                    .hasMessageContainingAll("crew", vehicles.get(0), "#" + first);
            radio.report(vehicles.subList(0, 1), UnitStatus.AVAILABLE);
            assertThatThrownBy(() -> incidents.dispatch(second, vehicles)).hasMessageContaining("share one crew");
            assertThat(incidents.dispatch(second, vehicles.subList(1, 2))).containsExactly(vehicles.get(1));
        });
    }
}

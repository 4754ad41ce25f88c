package org.greenline.incidents.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.greenline.incidents.tasks.JoinedTask.Rank;
import org.greenline.incidents.tasks.LikeTasks.ToDo;
import org.greenline.kernel.Citation;
import org.junit.jupiter.api.Test;

class LikeTasksTest {

    private static final String STAGE = StagingTasks.TO_STAGE;

    private final List<ToDo> tasks = new ArrayList<>();

    private void routine(String topic, String wording) {
        tasks.add(new ToDo(tasks.size() + 1, topic, wording, null, false));
    }

    private void urgent(String topic, String wording) {
        tasks.add(new ToDo(tasks.size() + 1, topic, wording, null, true));
    }

    private List<String> shown() {
        return LikeTasks.join(tasks).stream().map(JoinedTask::inWords).toList();
    }

    @Test
    void theSameWordsToSeveralUnitsAreOneTask() {
        routine("channels", "Tell E1, E2: command on Red.");
        routine("", "Notify the utility.");
        routine("channels", "Tell E2, T3: command on Red.");

        assertThat(shown()).containsExactly("Tell E1, E2, T3: command on Red.", "Notify the utility.");
        assertThat(LikeTasks.join(tasks).get(0).ids()).containsExactly(1L, 3L);
    }

    @Test
    void readBacksToOneListenerAreListedUnderOneOpening() {
        routine("", "Read back to E1: Second alarm: Engine 2, Engine 3.");
        routine("", "Read back to E1: 1 water tender: Tender 4.");
        routine("", "Read back to B9: 1 ambulance: Medic 5.");

        List<JoinedTask> joined = LikeTasks.join(tasks);

        assertThat(joined)
                .extracting(JoinedTask::text)
                .containsExactly("Read back to E1:", "Read back to B9: 1 ambulance: Medic 5.");
        assertThat(joined.get(0).parts())
                .containsExactly("Second alarm: Engine 2, Engine 3.", "1 water tender: Tender 4.");
    }

    @Test
    void whatCallersSayGoesToEveryCrewAtOnce() {
        urgent("call:1", "Tell E1: another caller says “flames: roof”.");
        urgent("call:2", "Tell E1, E2: another caller says “child inside”.");

        assertThat(shown())
                .containsExactly(
                        "Tell E1, E2: another caller says “flames: roof”. another caller says “child inside”.");
    }

    @Test
    void whatIsKnownIsSaidOnceToAllWhoCameLate() {
        urgent("known hazards", "Tell E2 what is known. Reported: “wires down”.");
        urgent("known hazards", "Tell E3 what is known. Reported: “wires down”. Another caller: “dog”.");

        assertThat(shown())
                .containsExactly("Tell E2, E3 what is known. Reported: “wires down”. Another caller: “dog”.");
    }

    @Test
    void differentOrdersToDifferentUnitsStayApartAndInTheirTurn() {
        routine("channels", "Tell E1: switch to Red now.");
        routine("channels", "Tell E1, E2: switch to Blue now.");
        routine("channels", "Tell E2: switch to Red now.");

        assertThat(shown())
                .containsExactlyElementsOf(tasks.stream().map(ToDo::wording).toList());
    }

    @Test
    void anOrderToStageIsNotWeakenedByOneThatLeavesItToTheCrew() {
        urgent("stage", "Tell E1" + STAGE + ": Shooting.");
        urgent("call:1", "Tell E1" + STAGE + ", unless the scene is safe: a caller says “gun”.");

        assertThat(shown()).hasSize(2);
    }

    @Test
    void dangerToCrewsComesFirstThenWhatIsUrgentThenTheOldest() {
        routine("", "Notify the utility.");
        urgent("moved", "Tell E1: the incident is at Oak St, not at Elm St.");
        urgent("known hazards", "Tell E2 what is known. Reported: “wires down”.");
        routine("", "Notify the coroner.");
        urgent("note:1", "Tell E1" + STAGE + ", unless the scene is safe: a note says “gun”.");

        assertThat(LikeTasks.join(tasks)).extracting(it -> it.ids().get(0)).containsExactly(5L, 3L, 2L, 1L, 4L);
        assertThat(LikeTasks.join(tasks).get(0).rank()).isEqualTo(Rank.VIOLENCE);
    }

    @Test
    void aJoinedTaskCitesEachClauseOnce() {
        Citation first = new Citation("17", 1, "a", "17.1");
        Citation second = new Citation("17", 1, "b", "17.2");
        for (Citation clause : List.of(first, second, first)) {
            tasks.add(new ToDo(tasks.size(), "", "Read on the air: report " + tasks.size() + ".", clause, false));
        }

        assertThat(LikeTasks.join(tasks).get(0).citations()).containsExactly(first, second);
    }

    @Test
    void inAnyOrderEveryTaskIsShownOnceWithAllItsWords() {
        for (int n = 1; n <= 3; n++) {
            routine("channels", "Tell E" + n + ", T" + n + ": command on Red.");
            routine("channels", "Tell E" + n + ": switch to Tac" + n + " now.");
            routine("", "Read back to the IC: request" + n + ": unit" + n + ".");
            routine("", "Notify the utility.");
            urgent("call:" + n, "Tell the units that are sent: another caller says “Tell me: why" + n + "\nnow”.");
            urgent("", "Tell E" + n + ", not paged: wires" + n);
            urgent("stage", "Tell M" + n + STAGE + ", unless it has done so.");
            urgent("note:" + n, "Tell M" + n + STAGE + ": reason" + n + ". E" + n + " is on scene.");
            urgent("known hazards", "Tell W" + n + " what is known. Update: “u" + n + "”. The log has 2 more.");
        }
        Random seeded = new Random(1);
        for (int round = 0; round < 50; round++) {
            Collections.shuffle(tasks, seeded);
            List<JoinedTask> joined = LikeTasks.join(tasks);

            assertThat(joined).hasSizeLessThan(tasks.size());
            for (ToDo task : tasks) {
                assertThat(joined)
                        .filteredOn(it -> it.ids().contains(task.id()))
                        .singleElement()
                        .satisfies(it -> assertThat(it.inWords().split("[\\s,:]+", -1))
                                .contains(task.wording().split("[\\s,:]+", -1)));
            }
        }
    }
}

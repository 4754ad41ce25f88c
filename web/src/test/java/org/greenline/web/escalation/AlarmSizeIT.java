package org.greenline.web.escalation;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** 18.3: an alarm repeats what was first dispatched. */
class AlarmSizeIT extends ApiTest {

    private static final String[] SIX_ENGINES_A_TENDER_AND_A_DOZER = {
        "E1", "E2", "E3", "E4", "E5", "E6", "WT4490", "DZ1441"
    };

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static String nextAlarm(long id) {
        return answerTo("#" + id + " alarm 2")
                .replaceFirst(".*Each alarm repeats the first: (.*)\\. Enter sends\\.", "$1");
    }

    @Test
    void aLargerFirstAlarmIsRepeatedWithoutLaterSingleResources() {
        long id = open("VEG", "Sebastopol", SIX_ENGINES_A_TENDER_AND_A_DOZER);
        command("#" + id + " need 2 engines, a tender!");
        command("T1 to #" + id);
        assertThat(nextAlarm(id))
                .isEqualTo(
                        "6 × engine, 1 × water tender, 1 × dozer as first dispatched, and 1 × chief by the run card of VEG");
        List<String> before = unitsOn(id);

        command("#" + id + " alarm 2!");

        assertThat(read(id).get("units")
                        .valueStream()
                        .filter(unit -> !before.contains(unit.get("designator").asString()))
                        .collect(groupingBy(unit -> unit.get("kind").asString(), Collectors.counting())))
                .isEqualTo(Map.of("ENGINE", 6L, "WATER_TENDER", 1L, "DOZER", 1L, "CHIEF", 1L));
    }

    @Test
    void unitsThatWereHeldBackOrAskedForSinglyLeaveTheCardsNumbers() {
        long id = open("VEG", "Sebastopol");
        command("#" + id + " need 6 engines!");
        assertThat(nextAlarm(id)).startsWith("4 × engine").doesNotContain("first dispatched");

        long small = open("VEG", "Graton", "E1");
        command("#" + small + " send");
        command("#" + small + " upgrade VEGW!");
        assertThat(nextAlarm(small)).startsWith("4 × engine").doesNotContain("first dispatched");
    }

    @Test
    void theFirstAlarmOfACallThatBecameAFireIncludesWhatWentAsItsBalance() {
        long id = open("INV-S", "Sebastopol", "E1");
        command("#" + id + " type VEG");
        command("E2 E3 E4 E5 DZ1441 to #" + id);

        assertThat(nextAlarm(id)).startsWith("5 × engine, 1 × dozer as first dispatched");
    }

    @Test
    void aDispatchThatWasCalledOffIsNotTheFirst() {
        long id = open("VEG", "Sebastopol", "T1");
        command("T1 cancel");
        command("E1 DZ1441 to #" + id);

        assertThat(nextAlarm(id)).startsWith("1 × dozer as first dispatched");
    }

    @Test
    void aMergeTakesTheLargerOfTwoFirstAlarmsAndNotTheirSum() {
        long first = open("VEG", "Sebastopol", "E1", "E2", "E3", "DZ1441");
        long kept = open("VEG", "Sebastopol", "E4", "E5", "E6", "E7", "E8");
        command("#" + first + " merge #" + kept);

        assertThat(nextAlarm(kept)).startsWith("5 × engine, 1 × dozer as first dispatched");
    }
}

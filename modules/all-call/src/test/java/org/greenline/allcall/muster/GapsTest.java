package org.greenline.allcall.muster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.greenline.allcall.SampleCounty;
import org.greenline.schema.allcall.ReleaseReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapsTest {
    private static final County COUNTY = SampleCounty.without();

    /** A chief leads, and any other unit is in an engine's place. */
    private static Slot slot(long id, long place, String name, Stage stage, Release release) {
        boolean leader = name.contains("C");
        return new Slot(
                id,
                "TF7",
                "post",
                leader,
                COUNTY.called(name).orElseThrow(),
                "",
                new Slot.Opening(place, leader ? "CHIEF" : "ENGINE", true),
                new Slot.Progress(stage, "", null, "", "", release));
    }

    private static Slot out(long id, long place, String name) {
        return slot(id, place, name, Stage.EN_ROUTE, null);
    }

    private static Slot left(long id, long place, String name, boolean worked, int second) {
        return slot(
                id,
                place,
                name,
                Stage.RELEASED,
                new Release(ReleaseReason.RELEASED, "", Instant.ofEpochSecond(second), worked));
    }

    private static List<String> gaps(Slot... slots) {
        return Gaps.mark(List.of(slots), true).stream()
                .filter(Slot::isGap)
                .map(Slot::leaving)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "RELEASED, false, 1",
        "RELEASED, true, 0",
        "OUT_OF_SERVICE, false, 1",
        "OUT_OF_SERVICE, true, 1",
        "DIVERTED, true, 1",
        "SWAPPED, true, 1"
    })
    void onlyAUnitThatIsReleasedAfterItsWorkLeavesNoGap(ReleaseReason reason, boolean worked, int gaps) {
        List<Slot> slots = List.of(slot(1, 1, "E2", Stage.RELEASED, new Release(reason, "", Instant.EPOCH, worked)));

        Tally tally = Tally.of(1, Gaps.mark(slots, true));
        assertThat(tally.gaps()).isEqualTo(gaps);
        assertThat(tally.found()).isEqualTo(1 - gaps);
        assertThat(Gaps.mark(slots, false)).noneMatch(Slot::isGap);
    }

    @Test
    void aPlaceHasOneGapWhichIsThatOfTheLastToLeave() {
        assertThat(gaps(left(1, 1, "E2", false, 1), out(2, 1, "E3"))).isEmpty();
        assertThat(gaps(out(1, 1, "E2"), left(2, 1, "E3", false, 2))).isEmpty();
        assertThat(gaps(left(1, 1, "E2", false, 3), left(2, 1, "E3", false, 2))).containsExactly("E2 was released");
    }

    @Test
    void aUnitOfAnotherKindNeitherFillsAGapNorLeavesOne() {
        Tally tally = Tally.of(1, Gaps.mark(List.of(left(1, 1, "E2", false, 1), out(2, 1, "WT5290")), true));

        assertThat(List.of(tally.found(), tally.gaps())).containsExactly(0L, 1L);
        assertThat(tally.uncounted()).containsExactly("WT5290");
        assertThat(gaps(left(1, 1, "E2", false, 1), left(2, 1, "WT5290", false, 2)))
                .containsExactly("E2 was released");
    }

    @Test
    void aLeaderWhoGoesHomeIsMissedWhileTheTaskForceIsOut() {
        Slot leader = left(1, 1, "BC1", true, 1);

        assertThat(gaps(leader, out(2, 2, "E2"))).containsExactly("BC1 was released");
        assertThat(Tally.of(1, List.of(leader, out(2, 2, "E2"))).leaderless()).containsExactly("TF7");
        assertThat(gaps(leader, left(2, 2, "E2", true, 2))).isEmpty();
    }
}

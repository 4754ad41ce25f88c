package org.greenline.allcall.rosters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.allcall.SampleCounty.MANUAL;
import static org.greenline.allcall.SampleCounty.without;

import java.util.List;
import java.util.Map;
import org.greenline.allcall.muster.County;
import org.greenline.guidelines.Finding;
import org.junit.jupiter.api.Test;

class RosterCheckTest {
    private static final List<Finding> STARTER = new RosterCheck(MANUAL, without()).findings();

    private static List<Finding> newFindings(String was, String now) {
        List<String> known = STARTER.stream().map(Finding::message).toList();
        return new RosterCheck(MANUAL.with(Revised.after(Revised.FIRST, was, now)), without())
                .findings().stream().filter(it -> !known.contains(it.message())).toList();
    }

    @Test
    void theDoubtsInThePublishedRostersAreFlaggedAndBlockNothing() {
        assertThat(STARTER)
                .noneMatch(Finding::blocking)
                .allMatch(it -> it.citation().clause().equals("18.9.5"));
        assertThat(STARTER)
                .extracting(Finding::message)
                .satisfiesExactly(
                        it -> assertThat(it).contains("SON ST 2 ,3 & 6 SCH"),
                        it -> assertThat(it).contains("MRO is on the rosters of TF4 and TF5"),
                        it -> assertThat(it).contains("MRO", "agency table"),
                        it -> assertThat(it).contains("OCD is on the rosters of TF4 and TF5"),
                        it -> assertThat(it).contains("C54001 is not a valid designator"),
                        it -> assertThat(it).contains("probably C5400"),
                        it -> assertThat(it).contains("GFD ST 1"));
    }

    @Test
    void aStationOrALeaderThatTheFleetLacksIsAWarning() {
        assertThat(newFindings("\"station\":\"11\"", "\"station\":\"9\""))
                .extracting(Finding::message)
                .containsExactly("SRS ST 9 is on the roster of TF7, but the fleet has no such station.");
        assertThat(newFindings("DC71", "C7101"))
                .extracting(Finding::message)
                .containsExactly("TF7's leader C7101 is not in the fleet.");
    }

    @Test
    void aNewInstallationIsNotToldThatEveryStationIsMissing() {
        assertThat(new RosterCheck(MANUAL, new County(List.of(), Map.of())).findings())
                .isEqualTo(STARTER);
    }

    @Test
    void twoRostersForOneRegionAreAFault() {
        assertThat(newFindings("\"TF7\",\"region\":7", "\"TF7\",\"region\":6"))
                .filteredOn(Finding::blocking)
                .extracting(Finding::message)
                .containsExactly("Region 6 has two rosters.");
    }
}

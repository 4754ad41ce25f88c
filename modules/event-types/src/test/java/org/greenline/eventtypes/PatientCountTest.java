package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.codes;
import static org.greenline.eventtypes.Calls.first;
import static org.greenline.eventtypes.Calls.inSeason;

import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatientCountTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "van vs truck 9 pts",
                "crash, five patients",
                "deck collapsed, at least eight hurt",
                "twenty two students are sick after lunch",
                "dozens of people injured at the rodeo",
                "pileup, 8-10 injured",
                "mva 3 adults and 2 children all injured",
                "wreck, one critical and four others hurt",
                "six passengers with neck injuries",
                "6 people burned",
                "co alarm, family of 6 all dizzy",
                "car into a crowd",
                "rollover. Number of patients: 7",
                "TC, INJ: 14, NO FIRE",
                "tour bus off the road, many hurt",
                "7 laborers down in the heat",
                "entire family of five vomiting",
                "pileup in fog, many injured",
                "party, six unresponsive",
                "9 guests ate the fish at the reception, all vomiting",
                "everyone is dizzy, furnace running, 7 people there"
            })
    void fiveOrMorePatientsAreAnMci(String call) {
        assertThat(first(call)).isEqualTo("MCI");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crash, 4 patients",
                "crash, 3 patients, 2 critical",
                "crash with 3 injured, again 3 injured",
                "bus crash, 30 kids on board, no injuries",
                "bus crash, 30 kids aboard, driver hurt",
                "crash on hwy 12 injuries",
                "accident with injuries: 1234 Main St",
                "accident with injuries: 14 Oak St",
                "E12 injuries reported in the wreck",
                "room 12 pts daughter is calling",
                "85 hurt her hip",
                "male 45 injured at work",
                "25 year old injured",
                "crash, 6 minor children in the van",
                "82 unresponsive on the floor",
                "aisle 9 customer hurt",
                "5 trees down",
                "pole 7 down",
                "wires down, 6 down on main st",
                "20 students on the bus, all fine, driver hurt"
            })
    void anAgeARoadOrACrowdIsNoCountOfPatients(String call) {
        assertThat(first(call)).isNotEqualTo("MCI");
    }

    @Test
    void aLooseCountUnderTheThresholdStillLeavesTheQuestionOpen() {
        assertThat(inSeason("bus crash, 2 unconscious").questions())
                .extracting(Question::id)
                .contains("patient-count");
    }

    @Test
    void theThresholdIsOneNumberInTheManual() {
        Advisor revised = Advisor.of(Calls.withRules("\"amount\":5", "\"amount\":10"));

        assertThat(revised.first("crash, 7 patients", true)).contains(new EventCode("TC"));
        assertThat(revised.first("crash, ten patients", true)).contains(new EventCode("MCI"));
    }

    @Test
    void theReasonQuotesTheCountAndTheThreshold() {
        assertThat(inSeason("bus crash, 25 kids injured").candidates().get(0).reason())
                .contains("“25 kids”", "5 patients");
    }

    @Test
    void severalPatientsAreAskedAbout() {
        String call = "two car crash, multiple patients";

        assertThat(codes(inSeason(call))).startsWith("TC").contains("MCI");
        assertThat(first(Calls.answered(call, "patient-count", "above"))).isEqualTo("MCI");
    }

    @Test
    void theFireThatHurtThemIsStillStated() {
        assertThat(inSeason("apartment fire, 8 injured").candidates())
                .filteredOn(Candidate::stated)
                .extracting(it -> it.code().text())
                .startsWith("MCI", "STRUC");
    }

    @Test
    void triageColorsBringTheQuestion() {
        assertThat(codes(inSeason("tc 2 red 3 yellow"))).contains("MCI");
    }
}

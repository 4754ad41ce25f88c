package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.codes;
import static org.greenline.eventtypes.Calls.first;
import static org.greenline.eventtypes.Calls.inSeason;
import static org.greenline.eventtypes.Calls.offSeason;

import org.greenline.eventtypes.rules.GravityLevel;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GravityTest {
    @Test
    void theGraverTypeLeadsAWeightierOneAndSaysWhy() {
        Candidate first = inSeason("neighbor is burning trash illegally, his son is unconscious")
                .candidates()
                .get(0);

        assertThat(first.code().text()).isEqualTo("MED");
        assertThat(first.reason()).contains("Graver than INV-F", "G-3 §3.40");
    }

    @Test
    void theRankingIsTheManualsToChange() {
        Manual revised = Calls.withRules("\"ALERT 1\"]", "\"ALERT 1\",\"INV-F\"]");

        assertThat(Advisor.of(revised).first("neighbor is burning trash illegally, his son is unconscious", true))
                .contains(new EventCode("INV-F"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "turned out house across the road is burning; STRUC",
                "kitchen fire, tenants unable to extinguish the fire; STRUC",
                "smelled gas, then a thump, bedroom in flames; STRUC",
                "toaster fire, counter burning too; STRUC",
                "structure fire, vacant, people were seen there earlier; STRUC",
                "the old man's barn burning; STRUC",
                "weeds burning left shoulder; VEG",
                "smell of gas in the house; GAS-IN",
                "flames everywhere; STRUC",
                "40 acres and spotting; VEG",
                "van on fire, woman stuck in the back; TC-EX",
                "crash, bus on top of a hatchback; TC-EX",
                "unknown powder in the mail, clerk is vomiting; HAZMAT",
                "smoke next door, windows cracking; STRUC",
                "co alarm, child unconscious; MED",
                "lift assist, now c/o wrist; MED",
                "pasture burning off Mill Station Rd; VEG",
                "spark from a grinder, the hillside took off; VEG",
                "weeds under the transformer are on fire; VEG",
                "wires arcing, fire is 2 acres now; VEG",
                "smoke on the ridge, 3 separate calls; VEG",
                "rollover, passenger got out but driver is not moving; TC-EX",
                "two car crash, driver unable to self extricate; TC-EX",
                "fire alarm at the college, gunman firing; ACTSHTR",
                "supervisory and then waterflow at the mill; FA-WF",
                "monitored fire alarm at the bakery; FA-COM",
                "waterflow at the hotel, maintenance is on the way; FA-WF",
                "fire alarm at the bank, keyholder will unlock; FA-COM"
            })
    void aStrayWordDoesNotMakeACallLessThanItIs(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "husband",
                "her boyfriend is being odd",
                "old male chest",
                "subject fallen",
                "my mom is poorly in the kitchen",
                "hit head on the dresser",
                "dad down in the bathroom",
                "found him in the garage, car running",
                "fell in the shower, water still running",
                "grandpa in the tub, water running, not answering",
                "husband's vein popped, bleeding from leg",
                "student hiding in the bathroom at school, cut her wrists",
                "kid hit by a baseball bat at practice",
                "firework went off in his hand"
            })
    void anUnclearCallAboutAPersonIsMedicalAndNeitherLessNorMore(String call) {
        assertThat(first(call)).isEqualTo("MED");
    }

    @Test
    void aManualWithNoGravityGoesByWeight() {
        assertThat(Calls.IN_2015.rules(GravityLevel.KIND)).isEmpty();
        assertThat(Advisor.of(Calls.IN_2015).first("house on fire", true)).contains(new EventCode("STRUC"));
    }

    @Test
    void aGraverTypeThatIsOnlyPossibleDoesNotLeadButItsQuestionComesFirst() {
        Advice advice = inSeason("bus rear ended a car");

        assertThat(codes(advice)).startsWith("TC").contains("TC-EX", "MCI");
        assertThat(advice.questions()).extracting(Question::id).containsExactlyInAnyOrder("trapped", "patient-count");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "surrounded by fire at the end of our road",
                "flames in the yard and we cannot get out",
                "dumpster fire, a man is trapped behind it",
                "oven on fire, grandmother cannot get out",
                "alarm sounding, smoke in the stairs, people trapped",
                "grass fire, hikers trapped"
            })
    void peopleTrappedByFireGetAFullCardInEitherSeason(String call) {
        assertThat(first(inSeason(call))).isIn("STRUC", "VEG");
        assertThat(first(offSeason(call))).isIn("STRUC", "VEG");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "toaster fire, cabinets catching; STRUC",
                "chimney fire and smoke coming from the eaves; STRUC",
                "chimney fire, roof not involved; STRU-CHIMNEY",
                "pickup burning, carport involved; STRUC",
                "shed and brush on fire; STRUC",
                "cabin in the woods on fire; STRUC",
                "flames from the upstairs window, cars in the driveway; STRUC",
                "minivan on fire, caller is at her apartment; VEHF",
                "leaf burning got away and is in the pines; VEG",
                "fire out the roof of the barn; STRUC",
                "garage on fire, the kids are out now; STRUC",
                "looked out and saw the barn burning; STRUC",
                "kitchen fire, caller states out of the house; STRUC"
            })
    void aFireIsOfWhatItIsSaidOfAndOfWhatItHasReached(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @Test
    void aFireInABuildingThatIsReportedOutIsAskedAbout() {
        String call = "kitchen fire, it is out now";

        assertThat(codes(inSeason(call))).startsWith("INV-F").contains("STRUC");
        assertThat(first(Calls.answered(call, "fire-out", "yes"))).isEqualTo("STRUC");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "detector going off, now she sees flames; STRUC",
                "car fire, toddler in the back seat; TC-EX",
                "motorhome burning, woman inside; STRUC",
                "tent burning, somebody is inside; STRUC",
                "stuck in the elevator and there is smoke; STRUC",
                "flames all around, we are in the truck; VEG",
                "fire was out but has restarted in the ceiling; STRUC",
                "lift assist, she is not moving; MED",
                "fire is out, son burned; MED",
                "fire alarm at the gym, a man has chest pain; MED"
            })
    void aLifeAtRiskIsNotLostBehindALesserCall(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @Test
    void anAnswerThatLaterWordsContradictBringsAWarningAndTheGraverType() {
        Advice advice = Calls.answered("tc 2 cars, update driver is pinned", "trapped", "no");

        assertThat(advice.candidates())
                .filteredOn(Candidate::stated)
                .extracting(it -> it.code().text())
                .containsExactly("TC", "TC-EX");
        assertThat(Calls.cautions(advice)).contains("contradicts the answer “No, everyone is out”");
        assertThat(Calls.answered("rollover", "trapped", "no").cautions()).isEmpty();
    }
}

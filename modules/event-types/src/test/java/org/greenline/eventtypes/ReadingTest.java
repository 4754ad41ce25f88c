package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.first;

import java.util.Set;
import org.greenline.eventtypes.reading.CallReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How words become facts, by the starter vocabulary. */
class ReadingTest {
    @ParameterizedTest
    @CsvSource({
        "82YOF GLF HIP PX, MED",
        "poss cva, MED",
        "S.O.B., MED",
        "2 veh t/c blkg, TC",
        "comm fire alm, FA-COM",
        "lines dn arcing, HC-LIVE WIRES",
        "veh. fire, VEHF",
        "mi esposo no respira, MED",
        "incendio en la casa, STRUC"
    })
    void shorthandAndSpanishAreUnderstood(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource({
        "unresponsvie, MED",
        "diarhea, MED",
        "chestpain, MED",
        "strucutre fire, STRUC",
        "dumpstr fire, DEBF",
        "chimmney fire, STRU-CHIMNEY",
        "diverticulitis, MED"
    })
    void typingErrorsAndUnlistedDiagnosesAreUnderstood(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tire",
                "hire",
                "wire",
                "fine",
                "fired",
                "fire alarm",
                "fire department",
                "firearm",
                "burning in chest"
            })
    void wordsThatOnlyLookLikeAFireAreNone(String call) {
        assertThat(facts(call)).doesNotContain("fire");
    }

    @Test
    void anEverydayWordIsNotCorrectedIntoATradeWord() {
        assertThat(facts("stacking, smacking, elevated, strolling")).isEmpty();
    }

    @Test
    void aStreetIsNotWhatItIsNamedFor() {
        assertThat(facts("River Rd at Ocean Ave")).doesNotContain("running water", "the ocean");
        assertThat(facts("Strake Ct")).doesNotContain("a medical complaint", "an impact");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1200 Burning Tree Dr", "lift assist on Smoke Rise Ct", "Windsor Fire"})
    void aNameProposesNoFireOrSmoke(String call) {
        assertThat(facts(call)).doesNotContain("fire", "smoke");
    }

    @ParameterizedTest
    @CsvSource({
        "Engine 7580 rollover River Rd, TC-EX",
        "E7580 dumpster fire Oak St, DEBF",
        "Hwy 116 vehicle overturned lane 2, TC-EX",
        "Windsor fire in the attic, STRUC",
        "grass fire engine 5 responding, VEG"
    })
    void theNatureOfACallIsNotMistakenForAName(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @Test
    void aUnitIsNotWhatItIsNamedForUnlessItsNumberCountsSomething() {
        assertThat(facts("Truck 1, Brush 12, Boat 4")).doesNotContain("a vehicle", "vegetation", "a vessel");
        assertThat(facts("boat 2 miles out")).contains("a vessel");
    }

    @ParameterizedTest
    @CsvSource({"over turned veh, TC-EX", "un responsive, MED", "heat stoke, MED", "gas lak outside, GAS-OUT"})
    void aSplitWordIsJoinedAndASlipIsSettledByTheWordBefore(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @Test
    void aShortWordSettlesNoSlip() {
        assertThat(facts("key on file")).doesNotContain("fire");
    }

    @ParameterizedTest
    @CsvSource({"msoke in the area, INV-S", "ehicle fire, VEHF", "dumpster fite, DEBF"})
    void aFalseStartOrTheNextKeyIsForgiven(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pain shoots down the leg",
                "feels like being stabbed in the ribs",
                "knees on fire",
                "blood pressure crashed",
                "table saw accident, thumb"
            })
    void aComplaintPutInViolentWordsIsOnlyMedical(String call) {
        assertThat(first(call)).isEqualTo("MED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no smoke",
                "doesn't see any smoke",
                "neg smoke/fire",
                "no flames or smoke",
                "no odor, smoke or flames",
                "smoke: none",
                "unk if smoke"
            })
    void deniedOrDoubtedSmokeIsNotSmoke(String call) {
        assertThat(facts(call)).doesNotContain("smoke");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no flames, smoke from the roof", "no injuries smoke from the roof", "no flames but smoke"})
    void aDenialReachesOnlyWhatItNames(String call) {
        assertThat(facts(call)).contains("smoke");
    }

    @Test
    void notBreathingIsAComplaintAndNoChestPainIsNot() {
        assertThat(facts("not breathing")).contains("a medical complaint");
        assertThat(facts("no chest pain")).doesNotContain("pain");
    }

    @Test
    void onlyADenialOfInjuryMakesAFallALiftAssist() {
        assertThat(first("fell, not injured")).isEqualTo("SER-PA");
        assertThat(first("fell, unk if injured")).isEqualTo("MED");
        assertThat(first("fell, no LOC")).isEqualTo("MED");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "4.9 gal; under",
                "a gallon; under",
                "half a gallon; under",
                "three quarts; under",
                "18 litres; under",
                "less than 5 gallons; under",
                "<5gal; under",
                "2 gallons from a 20 gallon tank; under",
                "five gallons; at",
                "20 quarts; at",
                "19 liters; over",
                "more than five gallons; over",
                "5 1/2 gallons; over",
                "twenty-five gallons; over",
                "two hundred gallons; over",
                "1,000 gal; over",
                "3-10 gallons; over"
            })
    void amountsAreWeighedAgainstTheLimitInAnyUnit(String amount, String side) {
        assertThat(facts("spilled " + amount))
                .filteredOn(fact -> fact.endsWith("the limit"))
                .containsExactly("a spill " + side + " the limit");
    }

    @Test
    void unknownWordsLeaveOutNumbersStreetsSlipsAndEverydayWords() {
        assertThat(Advisor.of(Calls.TODAY)
                        .unknownWords("12 Quixote Rd, the ZORBING ball is anywhere, zorbing, dumpstr"))
                .containsExactly("zorbing", "ball");
    }

    @ParameterizedTest
    @CsvSource({
        "trnsfrmr sparkng, HC-LIVE WIRES",
        "mattress burng in bdrm, STRUC",
        "barn fully envolved, STRUC",
        "CHEV CRUZE ON FIRE, VEHF",
        "FREIGHTLINER SMOKING NB, VEHFUL",
        "I'll be testing the fire alarm, TESTFIRE",
        "fell and the door is unlocked, MED"
    })
    void madeUpShorthandMakesAndModelsAreUnderstood(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "SICK PERSON; MED",
                "MVA W/ INJ; TC",
                "MVA W/ENTRAPMENT; TC-EX",
                "10-50 PI; TC",
                "FIRE - STRUCTURE; STRUC",
                "FIRE-HOUSE; STRUC",
                "FIRE, WILDLAND; VEG",
                "ALARM - FIRE; FA",
                "FIRE, COMMERCIAL ALARM; FA-COM",
                "SQUAD RUN; MED",
                "MARINE FIRE; BOATFIRE",
                "WIRES DOWN; HC"
            })
    void anotherCentresNatureFindsItsType(String nature, String type) {
        assertThat(first(nature)).isEqualTo(type);
    }

    private static Set<String> facts(String call) {
        return CallReader.of(Calls.TODAY).read(call).facts().keySet();
    }
}

package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.answered;
import static org.greenline.eventtypes.Calls.cautions;
import static org.greenline.eventtypes.Calls.codes;
import static org.greenline.eventtypes.Calls.first;
import static org.greenline.eventtypes.Calls.inSeason;
import static org.greenline.eventtypes.Calls.offSeason;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The places where one clause of G-3 sends a call to another, or where two clauses both fit. */
class CrossRulesTest {
    @Test
    void aVehicleInACarportGarageOrParkingStructureIsAStructureFire() {
        assertThat(List.of(
                        "suv burning under the carport",
                        "veh fire in garage",
                        "car fire, level 2 of the parking structure"))
                .allSatisfy(call -> assertThat(first(call)).isEqualTo("STRUC"));
        assertThat(first("car fire in the store parking lot")).isEqualTo("VEHF");
    }

    @Test
    void aFireBesideABuildingIsAStructureFire() {
        assertThat(List.of(
                        "car burning next to the house",
                        "wood pile on fire against the barn",
                        "grass fire threatening a home"))
                .allSatisfy(call -> assertThat(first(call)).isEqualTo("STRUC"));
        assertThat(first("grass fire, no structures threatened")).isEqualTo("VEG");
    }

    @Test
    void aBurningRvRaisesTheQuestionWhetherAnyoneLivesInIt() {
        assertThat(first("motorhome on fire")).isEqualTo("VEHFUL");
        assertThat(question("motorhome on fire")).isEqualTo("lived-in");
        assertThat(first(answered("motorhome on fire", "lived-in", "yes"))).isEqualTo("STRUC");
        assertThat(first("trailer burning in the trailer park")).isEqualTo("STRUC");
        assertThat(first("rv fire, nobody lives in it")).isEqualTo("VEHFUL");
    }

    @Test
    void aVehicleFireNearVegetationWarnsOfAnUpgradeOnlyInSeason() {
        String call = "car fire close to dry grass";

        assertThat(first(call)).isEqualTo("VEHF");
        assertThat(cautions(inSeason(call))).contains("upgrade to VEG");
        assertThat(cautions(offSeason(call))).isEmpty();
    }

    @Test
    void aVehicleAgainstAPedestrianOrBicycleIsAMedicalAid() {
        assertThat(List.of("veh vs ped", "truck hit a bicyclist", "child struck by a car"))
                .allSatisfy(call -> assertThat(first(call)).isEqualTo("MED"));
    }

    @Test
    void injuriesDoNotMakeACollisionAMedicalAid() {
        assertThat(first("2 veh tc, 40 yom neck pain")).isEqualTo("TC");
    }

    @Test
    void aLargeFixedObjectMeansExtricationAndASmallOneDoesNot() {
        assertThat(first("veh into a tree")).isEqualTo("TC-EX");
        assertThat(first("veh into a sign pole")).isEqualTo("TC");
        assertThat(first("veh into a tree, all occupants out")).isEqualTo("TC");
        assertThat(first("veh into a fence, driver pinned")).isEqualTo("TC-EX");
    }

    @Test
    void swiftWaterNeedsWaterThatMovesAndReachesTheDoor() {
        assertThat(question("car stuck in flood water")).isEqualTo("water-moving");
        assertThat(first("car stuck in flood water")).isEqualTo("SER-PA");
        assertThat(question("car stuck in moving water")).isEqualTo("water-height");
        assertThat(first(answered("car stuck in moving water", "water-height", "door")))
                .isEqualTo("RES-SW");
        assertThat(first(answered("car stuck in moving water", "water-height", "below")))
                .isEqualTo("SER-PA");
        assertThat(first("car in standing water up to the door")).isEqualTo("SER-PA");
    }

    @Test
    void oceanRescueIsForOceanWaterOnly() {
        assertThat(first("swimmer in distress in the ocean")).isEqualTo("RES-OC");
        assertThat(first("swimmer in distress in the river")).isEqualTo("RES-SW");
    }

    @Test
    void aSinkingBoatRaisesTheQuestionThatSeparatesItsThreeClauses() {
        assertThat(question("boat sinking")).isEqualTo("sinking");
        assertThat(first(answered("boat sinking", "sinking", "ocean"))).isEqualTo("RES-OC");
        assertThat(first(answered("boat sinking", "sinking", "aboard"))).isEqualTo("RESCUE");
        assertThat(first(answered("boat sinking", "sinking", "safe"))).isEqualTo("BOATACC");
    }

    @Test
    void anArcingTransformerRaisesTheQuestionThatSeparatesItsTwoClauses() {
        assertThat(question("transformer arcing")).isEqualTo("transformer");
        assertThat(first(answered("transformer arcing", "transformer", "yes"))).isEqualTo("HC-LIVE WIRES");
        assertThat(first(answered("transformer arcing", "transformer", "no"))).isEqualTo("INV-E");
    }

    @Test
    void aSpillOfExactlyFiveGallonsIsHazmatAndTheAdviceSaysWhy() {
        assertThat(first("5 gallons of paint spilled")).isEqualTo("HAZMAT");
        assertThat(cautions(inSeason("5 gallons of paint spilled"))).contains("fits neither");
        assertThat(cautions(inSeason("6 gallons of paint spilled"))).isEmpty();
    }

    @Test
    void gasolineIsASpillAndNeverAGasLeak() {
        assertThat(first("gasoline leaking in the basement")).isEqualTo("HC");
        assertThat(question("gasoline leaking in the basement")).isEqualTo("spill-amount");
        assertThat(first("car leaking gas, about 12 gallons")).isEqualTo("HAZMAT");
    }

    @Test
    void aGasOdorOfUnknownOriginIsAnOdorInvestigation() {
        assertThat(first("smell of gas in the building, source unknown")).isEqualTo("INV-O");
    }

    @Test
    void aTroubleAlarmGetsNoResponse() {
        Advice advice = inSeason("fire alarm trouble signal at the bank");

        assertThat(advice.candidates()).isEmpty();
        assertThat(cautions(advice)).contains("Refer the caller to the alarm company");
    }

    @Test
    void alarmsGoByWhetherPeopleLiveThereForGood() {
        assertThat(first("fire alarm, convalescent home")).isEqualTo("FA-COM");
        assertThat(first("fire alarm, skilled nursing residential complex")).isEqualTo("FA-RES");
        assertThat(first("commercial fire alarm at an apartment complex")).isEqualTo("FA-RES");
    }

    @Test
    void alert4IsNeverAdvisedAndTheNatureOfTheIncidentIsAsked() {
        Advice advice = inSeason("airport fire requests an Alert 4");

        assertThat(codes(advice)).doesNotContain("ALERT 4");
        assertThat(cautions(advice)).contains("nature of the incident");
        assertThat(question("alert 4")).isEqualTo("nature");
        assertThat(first("alert 4, passenger with chest pain in the terminal")).isEqualTo("MED");
    }

    @Test
    void aCrashAtTheCountyAirportIsAnAlertAndElsewhereC1000() {
        assertThat(first("airliner crashed at the county airport")).isEqualTo("ALERT 3");
        assertThat(first("cessna crashed at the county airport")).isEqualTo("ALERT 2");
        assertThat(first("cessna crashed at Petaluma airport")).isEqualTo("C1000");
    }

    @Test
    void upgradesAreAdvisedOnlyWhenRespondersAskForThem() {
        assertThat(codes(inSeason("working structure fire, flames through the roof")))
                .startsWith("STRUC")
                .doesNotContain("STRUW");
        assertThat(codes(inSeason("confirmed hazmat, big chlorine leak")))
                .startsWith("HAZMAT")
                .doesNotContain("HAZFULL");
        assertThat(first("battalion chief asks to upgrade the grass fire")).isEqualTo("VEGW");
    }

    @Test
    void aliasesMeanTheirTypesAndLafIsItsOwn() {
        assertThat(List.of("1054", "1056A", "DROWN", "MD", "OD", "poss 1054 in the park"))
                .allSatisfy(call -> assertThat(first(call)).isEqualTo("MED"));
        assertThat(first("1179")).isEqualTo("TC");
        assertThat(first("HAZ")).isEqualTo("HAZMAT");
        assertThat(first("LAF")).isEqualTo("LAF");
    }

    @Test
    void smokeThatIsOnlySmelledOrFromBurntFoodIsNoStructureFire() {
        assertThat(first("smoke in the kitchen")).isEqualTo("STRUC");
        assertThat(first("smell of smoke in the kitchen")).isEqualTo("INV-S");
        assertThat(first("heavy smoke in the kitchen, burnt food")).isEqualTo("INV-S");
    }

    @Test
    void anApplianceGoesByHowMuchItSmokesOrBurns() {
        assertThat(first("washer smoking a little")).isEqualTo("INV-E");
        assertThat(first("oven on fire")).isEqualTo("STRU-APPLIANCE");
        assertThat(first("oven on fire, spreading to the cabinets")).isEqualTo("STRUC");
        assertThat(first("dryer fire, wall behind it is burning too")).isEqualTo("STRUC");
        assertThat(first("toaster on fire, pulled it away from the wall")).isEqualTo("STRU-APPLIANCE");
    }

    @Test
    void aBombThatWentOffIsAnExplosionAndNoStandby() {
        assertThat(first("a bomb just went off in the parking garage")).isEqualTo("C11");
    }

    @Test
    void aStruckGasLineIsNoPatient() {
        assertThat(first("gas line struck by backhoe")).isEqualTo("GAS-OUT");
    }

    @Test
    void aChimneyFireThatHasSpreadIsAStructureFire() {
        assertThat(first("chimney fire, roof is burning")).isEqualTo("STRUC");
    }

    @Test
    void urbanLandscapingIsDebrisUnlessItThreatensSummerVegetation() {
        assertThat(first("shrubs on fire in the median")).isEqualTo("DEBF");
        assertThat(first("encampment fire threatening dry brush")).isEqualTo("VEG");
        assertThat(first(offSeason("encampment fire threatening dry brush"))).isEqualTo("DEBF");
    }

    @Test
    void offSeasonVegetationIsVegOnlyInUnusualWeatherOrWhenSignificant() {
        assertThat(first(offSeason("brush fire"))).isEqualTo("VEG-WINTER");
        assertThat(first(offSeason("brush fire in high winds"))).isEqualTo("VEG");
        assertThat(offSeason("brush fire").questions()).extracting(Question::id).contains("winter-size");
    }

    @Test
    void severalSmokeReportsAreVegOnlyInSeason() {
        assertThat(first("several callers see smoke on the hill")).isEqualTo("VEG");
        assertThat(first(offSeason("several callers see smoke on the hill"))).isEqualTo("INV-S");
    }

    @Test
    void aControlBurnThatMayHaveEscapedIsInvestigated() {
        assertThat(first("control burn may have escaped")).isEqualTo("INV-F");
    }

    @Test
    void anOrdnanceStandbyIsLawStandbyButStagingForAPatientIsNot() {
        assertThat(first("sheriff asks for help, EOD on scene")).isEqualTo("LAW-SB");
        assertThat(first("pd wants medics to stand by, 30 yom overdose")).isEqualTo("MED");
    }

    @Test
    void anElevatorIsAPublicAssistOnlyWhenNobodyIsIll() {
        assertThat(first("two stuck in an elevator, no injuries")).isEqualTo("SER-PA");
        assertThat(first("woman stuck in an elevator, chest pain")).isEqualTo("RESCUE");
    }

    @Test
    void aChildLockedInAVehicleBringsAWordAboutAnAmbulance() {
        assertThat(first("toddler locked in car")).isEqualTo("SER-PA");
        assertThat(cautions(inSeason("toddler locked in car"))).contains("consider an ambulance");
    }

    @Test
    void aShootingOrStabbingThatLawCannotShareHasItsOwnType() {
        assertThat(first("police by phone: gunshot victim")).isEqualTo("MED-SHOOT");
        assertThat(first(answered("man stabbed", "stabbing-event", "separate"))).isEqualTo("MED-STAB");
    }

    @Test
    void aMedicalFacilityGetsAnAmbulanceAloneOnlyWhenEmdAllows() {
        assertThat(first("clinic patient with a fever")).isEqualTo("MED");
        assertThat(first(answered("clinic patient with a fever", "facility", "yes")))
                .isEqualTo("MEDF");
    }

    private static String question(String call) {
        return inSeason(call).questions().get(0).id();
    }
}

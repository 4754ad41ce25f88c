package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.first;

import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a denial ends, and what is not the event. */
class ScopeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hazards no weapons no barn on fire; STRUC",
                "veh fire no injuries no exposures; VEHF",
                "car fire neg. injuries; VEHF",
                "no smoke no fire alarm keeps sounding; FA-RST",
                "alarm at the school no smoke flames or odor; FA-RST",
                "Chimney fire. Extension to roof: no. Trapped: no; STRU-CHIMNEY",
                "Fire alarm at the hotel. Smoke or flames: unknown. Anyone trapped: unknown; FA-COM",
                "house fire everyone out: no; STRUC",
                "no, house is on fire; STRUC",
                "chest pain, unrelated to the accident; MED",
                "cardiac hx. barn on fire; STRUC",
                "smoke in the kitchen, detector not sounding; STRUC"
            })
    void aDenialEndsWhereItsPhraseDoes(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }

    @Test
    void aManualThatListsNothingAsAskedAboutStillHearsAnAnswer() {
        Advisor earlier = Advisor.of(Calls.withRules("\"role\":\"asked\"", "\"role\":\"ordinary\""));

        assertThat(earlier.first("Rear ended. Pinned no. Thrown no.", true)).contains(new EventCode("TC"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "coolant in the lane from a previous accident; HC",
                "was in a crash yesterday, now vomiting; MED",
                "stabbed 3 weeks ago, wound is infected; MED",
                "had a kitchen fire last month, now confused and weak; MED",
                "brush has been on fire since yesterday; VEG",
                "limb hanging over the road might hit a truck; HC",
                "may have hit a tree, car in the ditch; TC-EX",
                "panic attack, afraid the house will catch fire; MED",
                "dumpster fire, could spread to the store; STRUC",
                "pulled over on the freeway with chest pain; MED",
                "lumber all over the freeway, fell from a trailer; HC",
                "mva, requesting a helicopter; TC",
                "two players collided, one is unconscious; MED",
                "stabbing chest pain; MED",
                "gave a shot of epi for a bee sting; MED"
            })
    void whatIsPastFearedOrOnlyTheSettingIsNotTheEvent(String call, String type) {
        assertThat(first(call)).isEqualTo(type);
    }
}

package org.greenline.escalation.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WantedUnitsTest {
    private static final Manual MANUAL = StarterManual.history().latest();

    private static WantedUnits read(String typed) {
        return WantedUnits.read(MANUAL, "wanted", typed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "medic",
                "medics",
                "a medic unit",
                "another medic",
                "ALS",
                "an ALS ambulance",
                "als unit",
                "paramedic",
                "Paramedics.",
                "a paramedic ambulance",
                "an ambulance with paramedics",
                "ambulance (ALS)",
                "advanced life support"
            })
    void aRequestForAMedicRequiresAdvancedCare(String typed) {
        assertThat(read(typed).inWords()).isEqualTo("1 × ALS ambulance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            an ambulance                      | 1 × ambulance
            a second ambulance                | 1 × ambulance
            BLS                               | 1 × ambulance (BLS is enough)
            2 ALS ambulances 1 BLS            | 2 × ALS ambulance, 1 × ambulance (BLS is enough)
            2 more water tenders              | 2 × water tender
            another 2 engines plus 3x medics  | 2 × engine, 3 × ALS ambulance
            an additional type 3 engine       | 1 × Type 3 engine
            2 water tenders and an ambulance. | 2 × water tender, 1 × ambulance
            """)
    void kindsAndCountsAreReadAsTheFieldSaysThem(String typed, String needs) {
        assertThat(Need.inWords(read(typed).needs())).isEqualTo(needs);
        assertThat(read(typed).named()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"medic 301", "MEDIC301", "BLS 625", "medic three oh one", "8160"})
    void aWordWithANumberIsStillAUnitsName(String typed) {
        assertThat(read(typed).named()).containsExactly(typed);
        assertThat(read(typed).needs()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"99999999999", "1000", "201", "0", "-1", "1.5"})
    void aCountThatCannotBeSentIsRefusedAsACount(String count) {
        assertThatThrownBy(() -> read(count + " engines"))
                .isInstanceOf(BadInput.class)
                .hasMessage("Ask for 1 to 200 units of a kind, not " + count + ".");
    }

    @ParameterizedTest
    @CsvSource({
        "medic for a burn victim, medic",
        "a medic code 3 for a firefighter down, medic",
        "ambulance for ALS intercept, medic",
        "ambulance for an ALS patient, medic",
        "engine for lift assist, engine",
        "ambulance for advanced life support, medic",
        "ambulance for A.L.S., medic",
        "engine for manpower, engine",
        "a medic for 3 patients, medic",
        "2 water tenders for water supply, 2 water tenders",
        "engine for the fire in the barn, engine"
    })
    void aReasonChangesNothingButTheLevelOfCareThatItOpensWith(String typed, String same) {
        assertThat(WantedUnits.read(MANUAL, "wanted", typed)).isEqualTo(WantedUnits.read(MANUAL, "wanted", same));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "engine for lift assist also a medic",
                "engine for manpower. medic too",
                "water tender for supply also second alarm",
                "engine for the barn with a water tender",
                "ambulance for a patient who needs ALS",
                "BLS for ALS transport"
            })
    void helpThatIsNamedInAReasonIsNeverDropped(String typed) {
        assertThatThrownBy(() -> WantedUnits.read(MANUAL, "wanted", typed))
                .hasMessageContaining("may ask for more help");
    }
}

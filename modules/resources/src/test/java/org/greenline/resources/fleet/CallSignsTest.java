package org.greenline.resources.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Designator;
import org.greenline.resources.Starter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallSignsTest {
    private final CallSigns signs = new CallSigns(
            Starter.MANUAL,
            List.of(
                    sign("E7580", 1, "E7580", "ENGINE"),
                    sign("E7380", 1, "E7580", "ENGINE"),
                    sign("WT7595", 2, "WT7595", "WATER_TENDER"),
                    sign("E1", 3, "E1", "ENGINE"),
                    sign("T1", 4, "T1", "TRUCK"),
                    sign("BC7", 5, "BC7", "CHIEF"),
                    sign("HENRY1", 6, "HENRY1", "HELICOPTER"),
                    sign("FIREBOAT INTEGRITY", 7, "FIREBOAT INTEGRITY", "BOAT"),
                    sign("MCI4433", 8, "MCI4433", "MCI"),
                    sign("E6180", 9, "E6180", "ENGINE"),
                    sign("EN6180", 10, "EN6180", "ENGINE")));

    @ParameterizedTest
    @CsvSource({
        "e7580, 1",
        "7580, 1",
        "engine seventy-five eighty, 1",
        "E7380, 1",
        "7380, 1",
        "tender 7595, 2",
        "Engine One, 3",
        "Battalion 7, 5",
        "Chief 7, 5",
        "henry one, 6",
        "fire boat integrity, 7",
        "6180, 9",
        "N6180, 10",
        "Pump 7580, 1",
        "Truck 1 Entry, 4",
        "Rescue 4433, 8"
    })
    void findsAUnitByAnyOfItsNames(String typed, long unit) {
        assertThat(signs.unitCalled("unit", typed)).isEqualTo(unit);
    }

    @Test
    void aNumberThatSeveralUnitsHaveMeansNone() {
        assertThatThrownBy(() -> signs.unitCalled("unit", "1")).hasMessageContainingAll("E1", "T1", "Say which");
    }

    @Test
    void aWordOfAnotherKindDoesNotMoveTheUnitWithThatNumber() {
        assertThatThrownBy(() -> signs.unitCalled("unit", "E7595"))
                .hasMessage("No unit is called E7595. The nearest is WT7595.");
    }

    @Test
    void anUnknownNameIsRefusedInItsFieldWithTheNearest() {
        assertThatThrownBy(() -> signs.unitCalled("units", "E7508"))
                .isInstanceOfSatisfying(
                        BadInput.class, e -> assertThat(e.field()).isEqualTo("units"))
                .hasMessageContaining("The nearest is E7580");
    }

    @Test
    void signsThatNoNameHasFindNothing() {
        assertThatThrownBy(() -> signs.unitCalled("unit", "<b>")).hasMessage("No unit is called <b>.");
    }

    @ParameterizedTest
    @CsvSource({
        "E7580, false",
        "E7380, false",
        "E2, true",
        "E7581, true",
        "R1, true",
        "T1, false",
        "E7595, false",
        "DC7, true"
    })
    void aCountyNumberIsTakenWhateverItsWordButAStationsNumberIsNot(String designator, boolean free) {
        assertThat(signs.isFree(designator)).isEqualTo(free);
    }

    private static CallSigns.Entry sign(String name, long id, String designator, String kind) {
        return new CallSigns.Entry(new Designator(name), id, new Designator(designator), kind);
    }
}

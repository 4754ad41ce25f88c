package org.greenline.resources.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.resources.Designator;
import org.greenline.resources.Starter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredUnitTest {
    @ParameterizedTest
    @CsvSource({
        "E7581, SON, ENGINE, 1, 'belongs to Sonoma County Fire District (SCY), not to SON'",
        "WT7595, SCY, ENGINE, , 'means water tender, not engine'",
        "E7595, SCY, WATER_TENDER, , disagree",
        "E7560, SCY, ENGINE, 1, not Type 1",
        "PUMP7580, SCY, ENGINE, , names a person",
        "REDCOM, SCY, ENGINE, , names a person",
        "E7280, SCY, ENGINE, , no agency 72"
    })
    void objectsToADesignatorThatTellsSomethingElse(String name, String agency, String kind, Integer type, String why) {
        assertThat(new DeclaredUnit(new Designator(name), agency, kind, type).objection(Starter.MANUAL))
                .get()
                .asString()
                .contains(why);
    }
}

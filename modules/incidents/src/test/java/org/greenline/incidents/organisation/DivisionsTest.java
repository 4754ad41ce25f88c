package org.greenline.incidents.organisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DivisionsTest {
    private static final Manual MANUAL = StarterManual.history().latest();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            div a                   | A
            Division Alpha          | A
            A                       | A
            div 2                   | 2
            div zz                  | ZZ
            div ROOF                | Roof
            group vent              | Vent Group
            div ventilation         | Vent Group
            div Vent Group          | Vent Group
            group a                 | A Group
            group north FLANK       | North Flank Group
            group structure defense | Structure Group
            div none                | ''
            """)
    void twoWaysOfSayingOneDivisionAreOne(String typed, String kept) {
        assertThat(Divisions.meant(MANUAL, typed)).isEqualTo(kept);
    }

    @Test
    void aManualThatNamesNoneStillTakesAny() {
        assertThat(Divisions.meant(new Manual(List.of()), "div alpha")).isEqualTo("Alpha");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "div", "group "})
    void oneMustBeNamed(String typed) {
        assertThatThrownBy(() -> Divisions.meant(MANUAL, typed))
                .hasMessageStartingWith("Name the division or the group");
    }

    @Test
    void floorsComeInOrderThenLettersThenGroupsThenTheRest() {
        assertThat(Stream.of("", "Vent Group", "B", "10", "A", "2")
                        .sorted(Divisions.ORDER)
                        .map(Divisions::title))
                .containsExactly("Division 2", "Division 10", "Division A", "Division B", "Vent Group", "No division");
    }
}

package org.greenline.premises.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.greenline.schema.premises.PremiseNoteKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoteTermsTest {
    private static final ZonedDateTime NOW =
            ZonedDateTime.of(2027, 1, 2, 23, 0, 0, 0, ZoneId.of("America/Los_Angeles"));

    @Test
    void aNoteStandsThroughItsLastDayWhichIsAYearOnUnlessGiven() {
        assertThat(until("2027-01-02").expiry(NOW)).isEqualTo("2027-01-03T07:59:59Z");
        assertThat(until(" ").expiry(NOW)).isEqualTo("2028-01-03T07:59:59Z");
    }

    @Test
    void aDayThatIsPastOrMiswrittenIsRefused() {
        assertThatThrownBy(() -> until("2027-01-01").expiry(NOW)).hasMessageContaining("expired already");
        assertThatThrownBy(() -> until("6/1").expiry(NOW)).hasMessageContaining("a date such as");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dog, gate code 1234",
                "Gate #4471",
                "keypad: *9921",
                "the combo is 2468",
                "dog gatecode 2468",
                "combo is 12-34-56",
                "use 4321# to get in",
                "Knox 5512"
            })
    void aCodeMayStandInAnAccessNoteButNotInAHazard(String text) {
        assertThat(new NoteTerms(PremiseNoteKind.ACCESS, text, null).checkedText())
                .isEqualTo(text);
        assertThatThrownBy(new NoteTerms(PremiseNoteKind.HAZARD, text, null)::checkedText)
                .hasMessageContaining("access note");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"500 gallon propane tank by gate 2", "ask for law code 3", "tank behind the gate 200 ft up"})
    void otherNumbersMayStandInAHazard(String text) {
        assertThat(new NoteTerms(PremiseNoteKind.HAZARD, text, null).checkedText())
                .isEqualTo(text);
    }

    private static NoteTerms until(String day) {
        return new NoteTerms(PremiseNoteKind.HAZARD, "Dog", day);
    }
}

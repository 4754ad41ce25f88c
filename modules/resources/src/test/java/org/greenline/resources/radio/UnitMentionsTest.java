package org.greenline.resources.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitMentionsTest {
    private static final RadioWords WORDS =
            RadioWords.of(StarterManual.history().latest());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Dispatched E2, C1. | [2, 1]",
                "engine two is on the hydrant | [2]",
                "Engine two, two patients | [2]",
                "Engine two eleven at Oak St reports: smoke | []",
                "Engine two oh one and Engine two hundred | []",
                "Engine twenty-one, E21, E2-1, XE2 | []",
                "Duty Chief one is on the way | []",
                "tell Chief one | [1]",
                "T1 ENTRY: On scene. | [11]",
                "Released T1 ENTRY, T1. | [11, 10]"
            })
    void onlyAWholeNameIsAMention(String text, String units) {
        Map<String, Long> known = Map.of("C1", 1L, "E2", 2L, "E20", 20L, "T1", 10L, "T1 ENTRY", 11L);

        assertThat(UnitMentions.writtenOrSpoken(known, WORDS).in(text)).hasToString(units);
    }

    @Property(tries = 500, seed = "211")
    void aNumberIsNeverFoundInALongerOne(
            @ForAll @IntRange(min = 1, max = 999) int number, @ForAll @IntRange(min = 0, max = 99) int more) {
        String own = "E" + number;
        String other = own + more;
        UnitMentions mentions = UnitMentions.writtenOrSpoken(Map.of(own, 7L), WORDS);

        assertThat(mentions.in(other + ", or " + WORDS.speak(other) + " at the gate"))
                .isEmpty();
        assertThat(mentions.opening(WORDS.speak(own) + " at the gate")).contains(7L);
    }
}

package org.greenline.casualties.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.casualties.counts.CountWordsTest.RULES;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.schema.casualties.TriageCount;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountChangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 red 12 yellow                | 5 red | 5 red             | 12 | lowers the count from 8 to 5 immediate
            8 red 12 yellow                | 5 red | 9 red             | 16 | ''
            8 red 12 yellow                | 5 red | 3 red remaining   | 15 | ''
            8 red                          | ''    | 0 red remaining   | 0  | from 8 to 0, and no trip accounts
            10                             | 2 red | 0 remaining       | 0  | from 8 to 0, and no trip accounts
            10;2 red 3 yellow              | ''    | 2 dead            | 8  | leaves 3 not yet triaged (was 5). If they are besides the 10, give a total of 12
            10;2 red 3 yellow              | ''    | 12 total 2 dead   | 10 | ''
            5;2 red 3 yellow               | ''    | 2 dead            | 5  | ''
            2 red 3 yellow 3 green 3 black | 2 red 3 yellow 1 green;? | 0 remaining | 1 | has 1 still on scene, not 0
            2 red 3 yellow 3 green 3 black | ''    | 5 remaining       | 8  | has 8 still on scene, not 5
            2 red 3 yellow 3 green 3 black | ''    | 0 remaining       | 8  | has 8 still on scene, not 0
            2 red 3 yellow 3 green 3 black | 2 red | 6 remaining       | 6  | ''
            2 red 3 yellow 3 green 3 black | 2 red | 7 remaining       | 7  | ''
            """)
    void numbersThatTakePatientsOffWithNoTripAreQuestioned(
            String counts, String trips, String typed, int onScene, String warning) {
        PatientTally before = PatientTallyTest.tally(counts, trips);
        CountWords words = CountWords.read(RULES, typed);
        List<TriageCount> all = new ArrayList<>(before.counts());
        Map<String, Integer> stated = words.meaning() == CountWords.Meaning.REMAINING
                ? before.numbersLeaving(words.numbers())
                : words.numbers();
        all.add(new TriageCount(1, stated, Map.of(), null, Instant.EPOCH));
        CountChange change = new CountChange(RULES, words, before, new PatientTally(RULES, all, before.trips()));
        assertThat(change.after().onScene()).isEqualTo(onScene);
        assertThat(change.warning()).contains(warning);
        assertThat(change.warning().isEmpty()).isEqualTo(warning.isEmpty());
    }
}

package org.greenline.casualties.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.casualties.TriageCount;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatientTallyTest {
    private static final CasualtyRules RULES = CountWordsTest.RULES;

    /** Counts and trips are each parted by ";", and "?" is a trip with no number. */
    static PatientTally tally(String counts, String trips) {
        return new PatientTally(
                RULES,
                Stream.of(counts.split(";", -1))
                        .map(typed -> {
                            CountWords words = CountWords.read(RULES, typed);
                            boolean adds = words.meaning() == CountWords.Meaning.ADDED;
                            return new TriageCount(
                                    1,
                                    adds ? Map.of() : words.numbers(),
                                    adds ? words.numbers() : Map.of(),
                                    null,
                                    Instant.EPOCH);
                        })
                        .toList(),
                Stream.of(trips.split(";", -1))
                        .filter(it -> !it.isEmpty())
                        .map(typed -> {
                            PatientTransport trip = new PatientTransport(1, 1, 1L, "MEDIC301", Instant.EPOCH);
                            trip.carry(TripWords.read(RULES, typed).patients().byClass());
                            return trip;
                        })
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 red 12 yellow 2 black     | ''            | 20 still on scene: 8 immediate, 12 delayed. Also 2 deceased.
            20, 8 red 12 yellow 2 black | ''            | 20 still on scene: 8 immediate, 12 delayed. Also 2 deceased.
            22, 8 red 12 yellow 2 black | ''            | 20 still on scene: 8 immediate, 12 delayed. Also 2 deceased.
            20, 8 red                   | ''            | 20 still on scene: 8 immediate, 12 not yet triaged.
            8 red 2 yellow;6 red        | ''            | 8 still on scene: 6 immediate, 2 delayed.
            10, 8 red 2 yellow;+2 green | ''            | 12 still on scene: 8 immediate, 2 delayed, 2 minor.
            2 red 2 yellow;+1 red -1 yellow | ''        | 4 still on scene: 3 immediate, 1 delayed.
            2 red;+3                    | ''            | 5 still on scene: 2 immediate, 3 not yet triaged.
            8 red 12 yellow             | 2 red;1 red   | 17 still on scene: 5 immediate, 12 delayed.
            8 red 12 yellow             | ?             | 19 still on scene: 8 immediate, 12 delayed, less 1 taken with no class given.
            3 red                       | ?             | 2 still on scene: 2 immediate.
            1 red 1 yellow              | ?;?           | No patient is left on scene.
            10                          | 2 red;?       | 7 still on scene: 7 not yet triaged.
            """)
    void thoseStillOnSceneAreThoseFoundLessThoseTaken(String counts, String trips, String onScene) {
        assertThat(tally(counts, trips).onSceneInWords()).isEqualTo(onScene);
        assertThat(tally(counts, trips).doubt()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5, 8 red 12 yellow | ''    | 20 | the total is 5, but the classes make 20 (8 immediate, 12 delayed)
            5;8 red            | ''    | 8  | the total is 5, but the classes make 8 (8 immediate)
            2 red 5 yellow     | 3 red | 5  | 3 immediate taken, of 2 counted
            1 red              | ?;?   | 0  | 2 taken, of 1 counted
            2                  | 3 red | 0  | 3 immediate taken, of 0 counted
            """)
    void aCountThatDoesNotAddUpIsDoubtedAndErrsTowardMorePatients(
            String counts, String trips, int onScene, String doubt) {
        assertThat(tally(counts, trips).doubt()).isEqualTo("The count does not add up: " + doubt + ".");
        assertThat(tally(counts, trips).onScene()).isEqualTo(onScene);
    }
}

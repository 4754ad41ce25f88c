package org.greenline.casualties.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountWordsTest {
    static final CasualtyRules RULES = CasualtyRules.of(StarterManual.history().latest());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 immediate 12 delayed 2 deceased       | FOUND     | 8 immediate, 12 delayed, 2 deceased
            8 Reds, 12 yellow and 3 walking wounded | FOUND     | 8 immediate, 12 delayed, 3 minor
            immediate: 8, black: 1                  | FOUND     | 8 immediate, 1 deceased
            20                                      | FOUND     | 20 total
            about 40                                | FOUND     | 40 total
            ~40, approx 8 red                       | FOUND     | 8 immediate, 40 total
            total 20                                | FOUND     | 20 total
            20 patients, eight red                  | FOUND     | 8 immediate, 20 total
            total 20, 8 red                         | FOUND     | 8 immediate, 20 total
            +1 immediate -1 delayed                 | ADDED     | 1 immediate, -1 delayed
            add 2 green 1 red                       | ADDED     | 1 immediate, 2 minor
            two more minor                          | ADDED     | 2 minor
            1 fewer delayed                         | ADDED     | -1 delayed
            3 immediate 4 delayed remaining         | REMAINING | 3 immediate, 4 delayed
            3 red still on scene                    | REMAINING | 3 immediate
            """)
    void aCountIsReadAsItIsSpoken(String typed, CountWords.Meaning meaning, String numbers) {
        CountWords words = CountWords.read(RULES, typed);
        assertThat(words.meaning()).isEqualTo(meaning);
        assertThat(new Patients(words.numbers()).inWords(RULES, "total")).isEqualTo(numbers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 imediate            | “imediate” is no triage class. Write immediate, delayed, minor or deceased.
            are trapped           | Give a number and a class
            2 red 3 immediate     | two numbers for immediate
            +2 red 3 delayed      | Some of those numbers add
            10000 minor           | from 0 to 9999
            20 5                  | Two numbers have no class
            red 2 delayed         | Put each number before its class
            2 immediate John Doe  | is no triage class
            """)
    void whatIsNotUnderstoodIsRefusedWithItsCause(String typed, String cause) {
        assertThatThrownBy(() -> CountWords.read(RULES, typed))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 immediate to Memorial             | 2 immediate            | Memorial        | Memorial
            1 red, 2 yellow to Sutter hospital  | 1 immediate, 2 delayed | Sutter hospital | Sutter
            two delayed Kaiser                  | 2 delayed              | Kaiser          | Kaiser
            Memorial with 2 reds                | 2 immediate            | Memorial        | Memorial
            immediate to SRMH                   | 1 immediate            | SRMH            | Memorial
            3 patients, 1 red to PVH            | 1 immediate, 2 others  | PVH             | Petaluma Valley
            2 to Memorial                       | 2 others               | Memorial        | Memorial
            1 red code 3 to Memorial            | 1 immediate            | Memorial code 3 | Memorial
            2 delayed                           | 2 delayed              | ''              | ''
            Memorial                            | ''                     | Memorial        | Memorial
            code 3 to Memorial                  | ''                     | code 3 to Memorial | Memorial
            Memorial, ETA 10 min                | ''                     | 'Memorial, ETA 10 min' | Memorial
            Kaiser x2                           | 2 others               | Kaiser          | Kaiser
            red x2 to Kaiser                    | 2 immediate            | Kaiser          | Kaiser
            2x yellow to Kaiser                 | 2 delayed              | Kaiser          | Kaiser
            PVH bed 4                           | ''                     | PVH bed 4       | Petaluma Valley
            1 red to 2 Green St                 | 1 immediate            | 2 Green St      | ''
            2 Green St                          | ''                     | 2 Green St      | ''
            Kaiser San Rafael                   | ''                     | Kaiser San Rafael | ''
            1 minor to Marin General            | 1 minor                | Marin General   | ''
            """)
    void aCrewsWordsAreSplitIntoPatientsAndAHospital(
            String typed, String patients, String destination, String hospital) {
        TripWords words = TripWords.read(RULES, typed);
        assertThat(words.patients().inWords(RULES, "others")).isEqualTo(patients);
        assertThat(words.destination()).isEqualTo(destination);
        assertThat(RULES.hospitalIn(destination).map(Hospital::spoken).orElse(""))
                .isEqualTo(hospital);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 red to Sutter and 1 yellow to Kaiser",
                "1 red to Sutter and 1 yellow",
                "red to Sutter, yellow to Kaiser",
                "1 to Sutter then 1 to Kaiser",
                "1 red Sutter 1 yellow Kaiser",
                "Sutter 1 red Kaiser 1 yellow"
            })
    void patientsForASecondHospitalAreRefused(String typed) {
        assertThatThrownBy(() -> TripWords.read(RULES, typed)).hasMessageContaining("A trip has one destination");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PVH chest pain       | Petaluma Valley
            Petaluma Vally       | Petaluma Valley
            Petluma              | Petaluma Valley
            10 out from Memorial | Memorial
            Kasier               | Kaiser
            SVH                  | Sonoma Valley
            Marin General        | ''
            """)
    void aHospitalIsFoundWhereverItStandsAndWhenMisspelled(String typed, String hospital) {
        assertThat(String.join(
                        ",",
                        RULES.hospitalsMentionedIn(typed).stream()
                                .map(Hospital::spoken)
                                .toList()))
                .isEqualTo(hospital);
    }

    @Test
    void patientsWithAWordThatIsNoClassAreStillCounted() {
        TripWords words = TripWords.read(RULES, "2 immediate 1 delyed to Memorial");
        assertThat(words.patients().inWords(RULES, "others")).isEqualTo("2 immediate, 1 others");
        assertThat(words.strangers()).containsExactly("delyed");
    }

    @Test
    void aManualWithNoneOfTheseRulesStillTakesATotalAndADestination() {
        CasualtyRules none = CasualtyRules.of(new Manual(List.of()));
        assertThat(CountWords.read(none, "12").numbers()).isEqualTo(Map.of(CountWords.TOTAL, 12));
        assertThat(TripWords.read(none, "Memorial").destination()).isEqualTo("Memorial");
        assertThatThrownBy(() -> CountWords.read(none, "2 red")).hasMessageContaining("The manual has none");
        assertThatThrownBy(() -> none.requireHospital("Memorial")).hasMessageContaining("lists no hospital");
    }
}

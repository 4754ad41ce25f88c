package org.greenline.guidelines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.edition;

import java.util.List;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberingCheckTest {
    @Test
    void everyReferenceInTheStarterManualLeadsSomewhere() {
        assertThat(NumberingCheck.of(StarterManual.history().latest())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "See 3.9., clause 3.9",
        "As 3.1 and 3.1.4 say, clause 3.1.4",
        "Under clause 12, clause 12",
        "Policy 44 applies, Policy 44"
    })
    void aReferenceToWhatIsNotThereIsFound(String wording, String missing) {
        assertThat(check(wording))
                .extracting(Finding::message)
                .containsExactly("The wording refers to " + missing + ", which the manual does not have.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"See clause 3.1.", "Within 3.5 miles", "A 3.5-inch line", "On 154.310", "It costs $3.50"})
    void amountsAndSoundReferencesAreLeftAlone(String wording) {
        assertThat(check(wording)).isEmpty();
    }

    private static List<Finding> check(String wording) {
        return NumberingCheck.of(new Manual(List.of(edition(clause("A", "3.1", ""), clause("B", "3.2", wording)))));
    }
}

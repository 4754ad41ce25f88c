package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.first;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Calls that models wrote and labelled from the guideline. The floors guard against a change of vocabulary that mends
 * one call and breaks others. No rule may be fitted to fresh.tsv: once one is, the set is replaced.
 */
class ModelLabelledCallsTest {
    @ParameterizedTest(name = "{0}: {2}% within the first {1}")
    @CsvSource({
        "model-labelled.tsv, 1, 98.5",
        "model-labelled.tsv, 3, 99.5",
        "cad-style.tsv, 1, 96",
        "cad-style.tsv, 3, 99.5",
        "prose.tsv, 1, 92.5",
        "prose.tsv, 3, 99.5",
        "misleading.tsv, 1, 89.5",
        "misleading.tsv, 3, 99",
        "fresh.tsv, 1, 95",
        "fresh.tsv, 3, 99"
    })
    void enoughCallsGetAnAcceptedType(String file, int places, double floorPercent) {
        List<LabelledCall> calls = LabelledCall.in(file);
        List<LabelledCall> missed =
                calls.stream().filter(call -> !call.isRightWithin(places)).toList();
        double percent = 100.0 * (calls.size() - missed.size()) / calls.size();

        System.out.printf("%s: %.1f%% of %d within the first %d%n", file, percent, calls.size(), places);
        assertThat(percent).as("Missed: %s", missed).isGreaterThanOrEqualTo(floorPercent);
    }

    @ParameterizedTest(name = "{0}: {1} at most")
    @CsvSource({"cad-style.tsv, 29", "prose.tsv, 2", "misleading.tsv, 271", "fresh.tsv, 5"})
    void noMoreGraveCallsAreLedByALesserType(String file, int most) {
        List<LabelledCall> grave =
                LabelledCall.in(file).stream().filter(LabelledCall::grave).toList();
        List<LabelledCall> missed =
                grave.stream().filter(LabelledCall::isGraveAndLedByALesserType).toList();

        System.out.printf("%s: %d of %d grave calls are led by a lesser type%n", file, missed.size(), grave.size());
        assertThat(missed).hasSizeLessThanOrEqualTo(most);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvFileSource(resources = "/calls/hard-calls.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachCallThatWasOnceMissedIsRight(String fault, String call, String accepted) {
        assertThat(first(call)).as(fault).isIn(List.of(accepted.split("\\|", -1)));
    }
}

package org.greenline.eventtypes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Calls that a model wrote and labelled from the guideline, in the style of a dispatch log. The floors guard against a
 * change of vocabulary that mends one call and breaks others.
 */
class ModelLabelledCallsTest {
    @ParameterizedTest(name = "{0}: {2}% within the first {1}")
    @CsvSource({"model-labelled.tsv, 1, 98", "model-labelled.tsv, 3, 99", "unseen.tsv, 1, 92", "unseen.tsv, 3, 97"})
    void enoughCallsGetAnAcceptedType(String file, int places, int floorPercent) throws IOException {
        List<String> calls = rows(file);
        List<String> missed = calls.stream()
                .filter(row -> !accepted(row.split("\t", -1), places))
                .toList();

        assertThat(100.0 * (calls.size() - missed.size()) / calls.size())
                .as("Missed:%n%s", String.join("\n", missed))
                .isGreaterThanOrEqualTo(floorPercent);
    }

    private static boolean accepted(String[] row, int places) {
        List<String> accepted = List.of(row[2].split("\\|", -1));
        Advice advice = Advisor.of(Calls.TODAY).advise(row[0], Map.of(), row[1].equals("yes"));
        return accepted.contains(Calls.first(advice))
                || Calls.codes(advice).stream().limit(places).anyMatch(accepted::contains);
    }

    private static List<String> rows(String file) throws IOException {
        try (InputStream in = ModelLabelledCallsTest.class.getResourceAsStream("/calls/" + file)) {
            return new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
        }
    }
}

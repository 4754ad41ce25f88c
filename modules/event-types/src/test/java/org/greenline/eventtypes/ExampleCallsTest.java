package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ExampleCallsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/calls/examples.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachExampleGetsItsTypeFirstWithTheDecidingClause(String text, String season, String type, String clause) {
        Candidate first = Advisor.of(Calls.TODAY)
                .advise(text, Map.of(), season.equals("yes"))
                .candidates()
                .get(0);

        assertThat(first.code().text()).isEqualTo(type);
        assertThat(first.citation().clause()).isEqualTo(clause);
    }
}

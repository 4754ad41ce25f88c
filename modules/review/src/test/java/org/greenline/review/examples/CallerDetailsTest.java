package org.greenline.review.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerDetailsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            smoke from the shed, call back (707) 555-0134           | smoke from the shed, call back
            car fire at 1420 Sample Creek Rd, plate 8ABC123         | car fire
            MY NAME IS SAMPLE CALLER, DRYER SMOKING IN APT 4B       | DRYER SMOKING IN
            neighbour Sample Caller fell, dob 3/14/1941             | neighbour fell
            Sample Caller has chest pain, sample@example.org        | has chest pain
            grass burning in graton behind the barn                 | grass burning behind the barn
            70 yo male, 20 gallons spilled, CPR in progress         | 70 yo male, 20 gallons spilled, CPR in progress
            """)
    void whatCouldIdentifyTheCallerGoesAndTheEventStays(String call, String rest) {
        CallerDetails details = CallerDetails.takenFrom(call, "12 Oak St, Graton");

        assertThat(details.rest()).isEqualTo(rest);
        assertThat(details.removed().isEmpty()).isEqualTo(call.equals(rest));
    }
}

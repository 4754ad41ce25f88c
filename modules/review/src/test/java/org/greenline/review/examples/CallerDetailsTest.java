package org.greenline.review.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.greenline.eventtypes.Advisor;
import org.junit.jupiter.api.Test;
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
            rp oksana vrabel states her shed is smoking             | rp states her shed is smoking
            CALLER IS OKSANA VRABEL, SHED SMOKING                   | CALLER IS, SHED SMOKING
            mary vrabel fell in the kitchen                         | fell in the kitchen
            mrs. oak fell                                           | mrs. fell
            caller is trapped, pt is caterwauling                   | caller is trapped, pt is caterwauling
            70 yo male, 20 gallons spilled, CPR in progress         | 70 yo male, 20 gallons spilled, CPR in progress
            """)
    void whatCouldIdentifyTheCallerGoesAndTheEventStays(String call, String rest) {
        CallerDetails details = detailsOf(call);

        assertThat(details.rest()).isEqualTo(rest);
        assertThat(details.removed().isEmpty()).isEqualTo(call.equals(rest));
    }

    @Test
    void noNameAddressOrPlaceIsOfferedAsAnUnknownWord() {
        assertThat(detailsOf(
                                "rp oksana o'vrabel at 12 zinfield rd says the zorbler rolled, oksana's arm hurt, by the quillmont")
                        .unknown())
                .containsExactly("zorbler");
    }

    @Test
    void theNameThatTheCallerGaveGoesEvenWhenItIsAnEverydayWord() {
        OpeningCall call = new OpeningCall(
                1, Instant.EPOCH, "shed smoking says brush", "", "Sample Brush", Map.of(), false, "", "");

        assertThat(call.withoutCaller(StarterExamplesTest.MANUAL).rest()).isEqualTo("shed smoking says");
    }

    private static CallerDetails detailsOf(String call) {
        return CallerDetails.takenFrom(
                call,
                "12 Oak St, Graton, Quillmont Lodge",
                Advisor.of(StarterExamplesTest.MANUAL).unknownWords(call));
    }
}

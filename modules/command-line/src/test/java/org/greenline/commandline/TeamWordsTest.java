package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.greenline.escalation.Ask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TeamWordsTest {

    /** The clocks go forward at 02:00 the next morning. */
    private static final ZonedDateTime SATURDAY = ZonedDateTime.parse("2027-03-13T20:00-08:00[America/Los_Angeles]");

    @ParameterizedTest
    @ValueSource(strings = {"C 0230", "C 0230 tomorrow", "C at Fairgrounds sunday 2:30am", "C tonight 02:00"})
    void aTimeThatTheClocksSkipIsRefused(String words) {
        assertThatThrownBy(() -> TeamWords.read(words, SATURDAY)).hasMessageContaining("The clocks go forward");
    }

    @ParameterizedTest
    @CsvSource({
        "C 0700 tomorrow, 2027-03-14T14:00:00Z",
        "C monday 0230, 2027-03-15T09:30:00Z",
        "C saturday 1900, 2027-03-21T02:00:00Z",
        "C in 12 hours, 2027-03-14T16:00:00Z"
    })
    void aTimeAfterTheChangeIsByTheNewClock(String words, Instant time) {
        assertThat(TeamWords.read(words, SATURDAY).orders().reportAt()).isEqualTo(time);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C at Fairgrounds 0700 tomorrow page       | Fairgrounds   | ''
            C at Fairgrounds 0700, page ahead E1 E2   | Fairgrounds   | E1 E2
            C at Page Mill Rd 0700                    | Page Mill Rd  |
            C 0700 at 12 Page St                      | 12 Page St    |
            """)
    void pageAfterTheTimePagesItAhead(String words, String place, String units) {
        Ask.TeamOrders orders = TeamWords.read(words, SATURDAY).orders();

        assertThat(orders.reportTo()).isEqualTo(place);
        assertThat(orders.pageAhead()).isEqualTo(units);
    }
}

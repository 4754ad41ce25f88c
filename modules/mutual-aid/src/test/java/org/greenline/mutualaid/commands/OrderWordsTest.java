package org.greenline.mutualaid.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.resources.Visitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderWordsTest {
    private static final Manual MANUAL = StarterManual.history().latest();
    private static final ZonedDateTime NOW = ZonedDateTime.of(2026, 8, 1, 8, 3, 0, 0, ZoneId.of("America/Los_Angeles"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2 type 3 engines       | WT51     | water tender  | 0
        2 type 3 engines       | E4561    | type 1 engine | 0
        2 type 3 engines       | E4561    | engine        | 2
        2 engines and a dozer  | OES51    | dozer         | 1
        3 tenders, immediate   | WT51     | water tender  | 3
        1 engine strike team   | E4561    | engine        | 0
        2 strike teams         | XMR2140A | ''            | 2
        a task force           | OES2801  | task force    | 1
        """)
    void aVisitorHasAPlaceOnlyWhereItsKindWasOrdered(String wanted, String name, String kind, int places) {
        Visitor visitor = new VisitorWords(name, kind, "", "").read(MANUAL, null);
        assertThat(OrderWords.placesFor(MANUAL, wanted, visitor)).contains(places);
    }

    @ParameterizedTest
    @CsvSource({"LAK-E7, LAKE7, true", "xmr 2140a, XMR2140A, true", "LAK-E7, E7, false", "LAK-E71, LAKE7, false"})
    void aNameIsFoundHoweverItIsSpaced(String words, String designator, boolean found) {
        assertThat(OrderWords.mention(words, designator)).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({"0755, -8, 1", "0900, 57, 0", "2300, 897, 1", "0755 tomorrow, 1432, 0", "20 h, 1200, 0"})
    void aTimeThatHasJustPassedIsLateAndIsAskedAbout(String typed, int minutesOff, int questions) {
        List<String> asked = new ArrayList<>();
        assertThat(Orders.expectedAt(typed, NOW, asked::add))
                .isEqualTo(NOW.plusMinutes(minutesOff).toInstant());
        assertThat(asked).hasSize(questions);
    }
}

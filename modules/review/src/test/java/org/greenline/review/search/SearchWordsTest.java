package org.greenline.review.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchWordsTest {
    private static final CodeAndName AREA = new CodeAndName("SVF", "Sonoma Valley Fire & Rescue");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pena                        | Señora PEÑA fell    | true
            PEÑA                        | Mrs Pena fell       | true
            nguyen duc                  | Nguyễn Đức          | true
            strasse                     | Hauptstraße         | true
            o'brien                     | O’Brien             | true
            smoke flames                | smoke               | false
            smoke OR flames             | flames              | true
            smoke or flames             | flames              | true
            smoke OR flames OR glow     | a door              | false
            barn smoke OR flames        | flames in a shed    | false
            barn smoke OR flames        | flames in a barn    | true
            OR smoke OR                 | smoke               | true
            OR                          | smoke               | false
            "red barn" OR "blue shed"   | a red shed, a barn  | false
            "red barn" OR "blue shed"   | the blue shed       | true
            "red barn                   | the red barn        | true
            "red barn                   | a red shed, a barn  | false
            12 Oak Street               | 12 oak st           | true
            12 Oak St.                  | 12 Oak Street       | true
            "12 oak street"             | 12 Oak St, Graton   | true
            "oak av north"              | Oak Ave N           | true
            oak street                  | oak stump           | false
            south                       | the caller's dog    | false
            Piner HS                    | Piner High School   | true
            Piner High School           | Piner HS            | true
            piner high                  | Piner HS            | false
            5" hose                     | hose, 5" wide       | true
            50%                         | 50% contained       | true
            5%d                         | 50% contained       | false
            a_tic                       | attic               | false
            .*                          | attic               | false
            555-0142                    | 555.01429           | false
            707-555-0142                | (415) 555-0142      | false
            707-555-0142                | 415-555-0142 or 707 555 0142 | true
            +52 55 5555 0142            | 525555550142        | true
            pena (707) 555-0142 OR gate | Peña, 7075550142    | true
            101 2500                    | 2500 Highway 101    | true
            101 2500                    | Highway 101         | false
            12                          | smoke               | true
            smoke #13                   | smoke               | false
            svf smoke                   | smoke               | true
            sonoma valley               | smoke               | true
            Sonoma Valley Fire & Rescue | smoke               | true
            valley                      | smoke               | false
            fire                        | smoke               | false
            sonoma valley %             | smoke               | false
            """)
    void wordsAreFoundAsADispatcherMeansThem(String typed, String text, boolean found) {
        assertThat(words(typed).foundIn(incident(text))).isEqualTo(found);
    }

    @Test
    void aPhoneNumberIsFoundHoweverEitherSideWritesIt() {
        List<String> ways = List.of(
                "(707) 555-0142",
                "707.555.0142",
                "+1 7075550142",
                "+1 (707) 555–0142",
                "1-707-555-0142",
                "707 555 0142",
                "555-0142",
                "5550142");
        for (String typed : ways) {
            assertThat(words(typed).count()).as(typed).isOne();
            assertThat(words(typed).foundIn(incident("call 707-555-0143"))).isFalse();
            for (String written : ways) {
                assertThat(words(typed).foundIn(incident("call " + written + ", ask for the owner")))
                        .as("%s in %s", typed, written)
                        .isTrue();
            }
        }
    }

    @Test
    void aMatchMarksTheWordsAsTheyWereWritten() {
        assertThat(why("jose 7075550142 svf", "Große Straße", "Jose\u0301 is on (707) 555-0142."))
                .containsExactly(
                        "Note: [Jose\u0301] is on [(707) 555-0142].",
                        "Agency's area: [SVF, Sonoma Valley Fire & Rescue]");
        assertThat(why("strasse OR barn", "Große Straße 4")).containsExactly("Note: Große [Straße] 4");
        assertThat(why("smoke smokey moke", "smokey")).containsExactly("Note: [smoke][y]");
    }

    @Test
    void aMatchInALongTextIsCutDownToWhatIsAroundIt() {
        String filler = " and so on".repeat(30) + " ";

        assertThat(why("gate dog", filler + "gate" + filler + "dog" + filler))
                .singleElement()
                .asString()
                .matches("Note: ….{30,40}\\[gate].{30,40}….{30,40}\\[dog].{30,40}…");
    }

    @Test
    void aFilterMeansACodeBeforeANameAndAWholeNameBeforeItsWords() {
        List<CodeAndName> types = List.of(
                new CodeAndName("FIRE", "Unknown"),
                new CodeAndName("STRUC", "Structure fire"),
                new CodeAndName("COMM", "Commercial structure fire"));

        assertThat(CodeAndName.codesMeant("fire", types)).containsExactly("FIRE");
        assertThat(CodeAndName.codesMeant("Structure Fíre", types)).containsExactly("STRUC");
        assertThat(CodeAndName.codesMeant("struct", types)).containsExactly("STRUC", "COMM");
        assertThat(CodeAndName.codesMeant("%", types)).isEmpty();
    }

    private static List<String> why(String typed, String... notes) {
        return words(typed).matches(incident(notes)).stream()
                .map(match -> match.source() + ": "
                        + match.parts().stream()
                                .map(part -> part.sought() ? "[" + part.text() + "]" : part.text())
                                .collect(joining()))
                .toList();
    }

    private static SearchWords words(String typed) {
        return new SearchWords(List.of(typed.split(" ")));
    }

    private static SearchedIncident incident(String... notes) {
        return new SearchedIncident(
                12, AREA, Stream.of(notes).map(it -> new Passage("Note", it)).toList());
    }
}

package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.kernel.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said on the air, typed where a note was meant. */
class RadioSentencesTest {

    private static final InMemoryCentre CENTRE = new InMemoryCentre();

    private static final List<String> OPENINGS = List.of(
            "close to",
            "close by",
            "close the",
            "done with",
            "done at",
            "channel is",
            "cmd is at",
            "cmd wants",
            "tac is",
            "staging is full near",
            "staging has moved past",
            "move E1 to side",
            "move everyone to",
            "send someone to",
            "dispatch says",
            "type of",
            "ic is at",
            "ic wants",
            "upgrade for",
            "alarm sounding in",
            "st closed at",
            "tf is at",
            "need help with",
            "need to check",
            "E1 is close to",
            "E1 is clear of",
            "E1 going to",
            "E1 not on scene at",
            "clear of",
            "E1 clear of",
            "E1 clear to go to",
            "E1 available for",
            "E1 cancel",
            "E1 onscene at",
            "E2 enroute to",
            "E1 ok with",
            "MEDIC301 transport refused at",
            "caller is at",
            "caller says",
            "location is",
            "hold at",
            "priority is",
            "resume",
            "ok to enter",
            "merge with",
            "cancel",
            "fill",
            "handled");

    private static final List<String> THINGS = List.of(
            "the propane tank",
            "overhaul",
            "the second floor",
            "Highway 12",
            "the hospital",
            "2 exposures",
            "E9680",
            "the east gate",
            "a downed line",
            "room 4");

    private static final List<String> ENDINGS =
            List.of("", ", crews picking up", " now", ", all clear", ", E2 responding", ".", ", copy");

    /** Whether a console would change anything before the dispatcher has seen the effect. */
    private static boolean actsAtOnce(String line) {
        try {
            Certainty certainty = CENTRE.parse(line).certainty();
            if (certainty != Certainty.PLAIN && certainty != Certainty.CONFIRMED) {
                return false;
            }
            Decision decision = CENTRE.decide(line);
            return !decision.changes().isEmpty()
                    && (certainty == Certainty.CONFIRMED || decision.question().isEmpty());
        } catch (Refusal refused) {
            return false;
        }
    }

    @Property(tries = 3000, seed = "363")
    void anOrdinarySentenceIsNeverActedOnUnseen(@ForAll("sentences") String line) {
        assertThat(actsAtOnce(line)).as(line).isFalse();
    }

    @Provide
    Arbitrary<String> sentences() {
        return Combinators.combine(
                        Arbitraries.of("#12 ", ""),
                        Arbitraries.of(OPENINGS),
                        Arbitraries.of(THINGS),
                        Arbitraries.of(ENDINGS))
                .as((incident, opening, thing, ending) -> incident + opening + " " + thing + ending);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#12 close to the propane tank",
                "#12 close to the propane tank!",
                "#12 close Highway 12 at Llano Rd!",
                "#12 done with overhaul, crews picking up",
                "#12 channel is busy",
                "#12 channel is busy!",
                "#12 staging E9680",
                "#12 move E1 to Division A",
                "#12 close fire not out!",
                "#12 staging here",
                "#12 tac 3 unreadable",
                "#12 law code 3 cancelled",
                "#12 law code 3 not needed",
                "#12 law 2 units on scene"
            })
    void aSentenceThatStartsWithAVerbIsInDoubt(String line) {
        assertThat(CENTRE.parse(line).certainty()).isEqualTo(Certainty.SENTENCE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#12 cmd Control 3",
                "#12 tac Tac 5",
                "#12 staging Ragle Ranch",
                "#12 staging at 12 Oak St",
                "#12 move E1 to Tac 9",
                "#12 ic E1",
                "#12 type STRUW",
                "#12 law code 3 man with gun",
                "E2 onscene",
                "E1 clear false alarm",
                "E2 cancel",
                "E9680 oos flat tire until 1400",
                "MEDIC301 transporting to Kaiser hospital",
                "E9680 to #12",
                "#12 close Extinguished!"
            })
    void anOrdinaryCommandIsDoneWithOneEnter(String line) {
        assertThat(actsAtOnce(line)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#12 move E1 to #636!'           | radio channel
            '#12 upgrade MED!'               | MED
            '#12 need 99999999999 engines!'  | Ask for 1 to 200 units
            """)
    void aLineThatCannotMeanWhatItSaysIsRefusedWithTheCause(String line, String cause) {
        assertThatThrownBy(() -> CENTRE.decide(line))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }
}

package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.rules.Signs;
import org.greenline.eventtypes.rules.SignsLead;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

/** How signs work, shown on made-up signs so that no new fit of the starter manual's can change the answers. */
class SignsTest {
    private static final Manual MANUAL = Calls.withSigns(
            sign("STRUC", 4, "glimmer", "crackle"),
            sign("STRUC", 2, "warm"),
            sign("MED", 3, "woozy"),
            sign("TC", 1, "fender"),
            sign("TC-EX", 5, "accordion"),
            sign("HC", 9, "puddle"),
            sign("TESTFIRE", 9, "clipboard"),
            sign("VEG-WINTER", 9, "frosty"),
            lead("STRUC", 2, 50, "burnt food"),
            lead("TC-EX", 2, 50),
            lead("HC", 2, 50),
            lead("VEG-WINTER", 2, 50));

    @Test
    void signsAddUpToPutAGraverTypeFirstAsAGuessThatQuotesThem() {
        Advice advice = advise("woozy, there is a glimmer and it is warm");

        assertThat(Calls.codes(advice)).startsWith("STRUC", "MED");
        assertThat(advice.candidates().get(0)).satisfies(guess -> {
            assertThat(guess.reason()).isEqualTo("Signs point to it (G-3 §3.41): “glimmer”, “warm”.");
            assertThat(guess.citation().clause()).isEqualTo("3.32");
            assertThat(guess.stated()).isFalse();
            assertThat(guess.guess()).isTrue();
        });
        assertThat(advice.candidates().get(1).stated()).isTrue();
    }

    @Test
    void withinTheMarginTheCriteriaKeepTheLeadAndTheSignsComeNext() {
        assertThat(Calls.codes(advise("woozy, there is a glimmer"))).startsWith("MED", "STRUC");
    }

    @Test
    void signsNeverPutALesserTypeFirstEvenAheadOfAWeakFit() {
        assertThat(Calls.codes(advise("dad fell beside a puddle")))
                .startsWith("MED")
                .contains("HC");
        assertThat(Calls.codes(advise("woozy beside a puddle"))).startsWith("MED", "HC");
    }

    @Test
    void aTypeThatNoRuleLetsLeadDisplacesNothing() {
        assertThat(Calls.codes(advise("feels tired, clipboard in hand"))).startsWith("MED", "TESTFIRE");
    }

    @Test
    void aTypeWithNoSignsOfItsOwnIsNotDisplaced() {
        assertThat(Calls.first(advise("car fire, glimmer and crackle"))).isEqualTo("VEHF");
    }

    @Test
    void aSpecialCaseWithNoSignsHasThoseOfItsParent() {
        Manual manual = Calls.withSigns(sign("FA", 1, "noise"), sign("STRUC", 4, "glimmer"), lead("STRUC", 2, 50));

        assertThat(Advisor.of(manual).first("fire alarm at the hotel", true)).contains(new EventCode("FA-COM"));
        assertThat(Advisor.of(manual).first("fire alarm at the hotel, a glimmer", true))
                .contains(new EventCode("STRUC"));
    }

    @Test
    void aWordThatIsDeniedOrPartOfAStreetNameIsNoSign() {
        assertThat(Calls.first(advise("woozy, no glimmer or crackle"))).isEqualTo("MED");
        assertThat(Calls.first(advise("woozy at 1200 Glimmer Crackle Rd"))).isEqualTo("MED");
    }

    @Test
    void aWordCountsOnceAndInAnyTense() {
        assertThat(Calls.first(advise("woozy, glimmer glimmer glimmer"))).isEqualTo("MED");
        assertThat(Calls.first(advise("woozy, GLIMMERING and warm"))).isEqualTo("STRUC");
    }

    @Test
    void anExceptionStopsSignsFromLeading() {
        assertThat(Calls.first(advise("woozy, burnt toast, glimmer and warm"))).isEqualTo("MED");
    }

    @Test
    void anAnswerOutweighsSignsOnlyOnItsOwnQuestion() {
        String crash = "two car crash, one is an accordion";

        assertThat(Calls.first(advise(crash))).isEqualTo("TC-EX");
        assertThat(Calls.first(advise(crash, Map.of("trapped", "no")))).isEqualTo("TC");
        assertThat(Calls.first(advise(crash, Map.of("patient-count", "below")))).isEqualTo("TC-EX");
    }

    @Test
    void withNoCriterionTheSignsGuessAndTheOpeningQuestionIsStillAsked() {
        Advice advice = advise("a glimmer");

        assertThat(Calls.codes(advice)).containsExactly("STRUC");
        assertThat(advice.questions()).extracting(Question::id).containsExactly("nature");
        assertThat(advise("warm").candidates()).isEmpty();
    }

    @Test
    void aTypeIsNotGuessedOutOfItsSeason() {
        assertThat(advise("frosty").candidates()).isEmpty();
        assertThat(Advisor.of(MANUAL).first("frosty", false)).contains(new EventCode("VEG-WINTER"));
    }

    @Test
    void aCallThatGetsNoResponseGetsNoGuess() {
        assertThat(advise("trouble alarm, a glimmer on the panel").candidates()).isEmpty();
    }

    @Test
    void aReplayFollowsTheSignsToo() {
        assertThat(AdviceReplay.call("woozy, glimmer and warm", Map.of(), true).apply(MANUAL))
                .hasValueSatisfying(first -> assertThat(first.rule().text()).isEqualTo("STRUC"));
    }

    @Test
    void pointsAndMarginsArePositive() {
        assertThatThrownBy(() -> sign("MED", 0, "woozy"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("from 1");
        assertThatThrownBy(() -> lead("MED", 0, 50))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("1 point");
    }

    private static Advice advise(String call) {
        return advise(call, Map.of());
    }

    private static Advice advise(String call, Map<String, String> answers) {
        return Advisor.of(MANUAL).advise(call, answers, true);
    }

    private static RuleText sign(String type, int points, String... words) {
        return RuleText.of(Signs.KIND, new Signs(new EventCode(type), points, List.of(), List.of(words), null));
    }

    private static RuleText lead(String type, int margin, int weight, String... unless) {
        return RuleText.of(
                SignsLead.KIND,
                new SignsLead(List.of(new EventCode(type)), 4, margin, weight, List.of(), List.of(), List.of(unless)));
    }
}

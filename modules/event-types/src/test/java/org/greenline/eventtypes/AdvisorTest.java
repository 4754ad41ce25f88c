package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.eventtypes.Calls.cautions;
import static org.greenline.eventtypes.Calls.codes;
import static org.greenline.eventtypes.Calls.first;
import static org.greenline.eventtypes.Calls.inSeason;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.StringLength;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;

class AdvisorTest {
    @Test
    void aReasonQuotesTheWordsBehindIt() {
        assertThat(inSeason("VEH FIRE in the carport").candidates().get(0).reason())
                .contains("is a structure fire", "“VEH FIRE”", "“carport”");
    }

    @Test
    void whenNothingFitsTheAdviceSaysSoAndAsks() {
        Advice advice = inSeason("what time does the zoo close");

        assertThat(advice.candidates()).isEmpty();
        assertThat(cautions(advice)).contains("No event type fits");
        assertThat(advice.questions()).extracting(Question::id).containsExactly("nature");
    }

    @Test
    void aCallThatOnlyNamesAPersonIsGuessedMedicalAndTheOpeningQuestionIsStillAsked() {
        Advice advice = inSeason("it is about my uncle");

        assertThat(first(advice)).isEqualTo("MED");
        assertThat(advice.questions()).extracting(Question::id).containsExactly("nature");
    }

    @Test
    void anEmptyNarrativeGetsTheOpeningQuestionAndNoComplaint() {
        assertThat(inSeason(" ").cautions()).isEmpty();
        assertThat(inSeason(" ").questions()).hasSize(1);
    }

    @Test
    void aCodeTypedByItselfIsThatType() {
        assertThat(first("stru-chimney")).isEqualTo("STRU-CHIMNEY");
    }

    @Test
    void aNarrativePastTheLimitIsRefused() {
        assertThat(first("car fire ".repeat(444))).isEqualTo("VEHF");
        assertThatThrownBy(() -> inSeason("x".repeat(4001)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("4,000");
    }

    @Test
    void changingOneNumberMovesTheSpillLimitEverywhere() {
        Manual revised = Calls.withRules("\"amount\":5", "\"amount\":10");
        Advisor advisor = Advisor.of(revised);

        assertThat(first("7 gallons of diesel spilled")).isEqualTo("HAZMAT");
        assertThat(first(advisor.advise("7 gallons of diesel spilled", Map.of(), true)))
                .isEqualTo("HC");
        assertThat(advisor.advise("diesel spilled", Map.of(), true)
                        .questions()
                        .get(0)
                        .options())
                .extracting(Option::label)
                .contains("Less than 10 gallons");
    }

    @Test
    void everyStarterRuleReadsAsASentence() {
        for (RuleKind<?> kind : new EventTypeRuleKinds().kinds()) {
            assertThat(Calls.TODAY.rules(kind))
                    .isNotEmpty()
                    .allSatisfy(cited -> assertThat(cited.rule().describe()).matches("(?s).+[.?]"));
        }
    }

    @Property(tries = 200, seed = "3")
    void anyTextGetsAnAnswer(@ForAll @StringLength(max = 300) String text) {
        Advice advice = inSeason(text);

        assertThat(advice.candidates().size() + advice.questions().size()).isPositive();
    }

    @Property(tries = 400, seed = "4")
    void letterCaseChangesNothingAndNoTypeIsOfferedTwiceOrUnused(@ForAll("tradeTalk") String text) {
        assertThat(codes(inSeason(text)))
                .isEqualTo(codes(inSeason(text.toUpperCase(Locale.ROOT))))
                .doesNotHaveDuplicates()
                .doesNotContain("ALERT 4");
    }

    @Provide
    Arbitrary<String> tradeTalk() {
        List<String> phrases = Calls.TODAY.rules(Words.KIND).stream()
                .flatMap(it -> it.rule().phrases().stream())
                .toList();
        List<String> cues = Calls.TODAY.rules(Cue.KIND).stream()
                .filter(it -> it.rule().role() != Cue.Role.ORDINARY)
                .flatMap(it -> it.rule().words().stream())
                .toList();
        return Arbitraries.oneOf(
                        Arbitraries.of(phrases),
                        Arbitraries.of(cues),
                        Arbitraries.of(",", "/", ".", "no", "or", "5", "gal"))
                .list()
                .ofMaxSize(12)
                .map(words -> String.join(" ", words));
    }
}

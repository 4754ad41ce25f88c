package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.eventtypes.Calls.answered;
import static org.greenline.eventtypes.Calls.first;
import static org.greenline.eventtypes.Calls.inSeason;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;

class QuestionsTest {
    private static final int LONGEST_INTERVIEW = 6;

    @Test
    void everyTypeInUseIsReachedFromAnEmptyNarrativeByAnsweringTheFirstQuestionEachTime() {
        assertThat(reached(Calls.TODAY))
                .containsAll(EventCatalogue.of(Calls.TODAY).all().stream()
                        .filter(type -> !type.unused())
                        .map(type -> type.code().text())
                        .toList())
                .doesNotContain("ALERT 4");
    }

    @Test
    void anOlderEditionOffersOnlyChoicesThatLeadSomewhere() {
        Advice advice = Advisor.of(Calls.IN_2015).advise("", Map.of(), true);

        assertThat(advice.questions().get(0).options())
                .extracting(Option::id)
                .contains("fire")
                .doesNotContain("collision");
        assertThat(reached(Calls.IN_2015)).contains("FA-WT", "STRUC", "VEG-WINTER", "LAW-SB");
    }

    @Test
    void aQuestionThatTheWordsAnswerIsNotAsked() {
        assertThat(inSeason("two car collision").questions())
                .extracting(Question::id)
                .containsExactly("trapped");
        assertThat(inSeason("two car collision, nobody trapped").questions()).isEmpty();
        assertThat(inSeason("cardiac arrest").questions()).isEmpty();
    }

    @Test
    void anAnswerOutweighsTheWordsAndIsGivenAsTheReason() {
        Advice advice = answered("rollover, driver trapped", "trapped", "no");

        assertThat(first(advice)).isEqualTo("TC");
        assertThat(advice.candidates().get(0).reason()).contains("answered “No, everyone is out”");
    }

    @Test
    void theOpeningAnswerDoesNotSilenceWordsTypedAfterIt() {
        assertThat(first(answered("house on fire", "nature", "medical"))).isEqualTo("STRUC");
    }

    @Test
    void typesOneAnswerAwayAreTheRunnersUp() {
        assertThat(Calls.codes(inSeason("fire")).subList(0, 3))
                .startsWith("INV-F")
                .contains("STRUC", "VEG");
    }

    @Test
    void anUnknownQuestionOrOptionIsRefusedByName() {
        assertThatThrownBy(() -> answered("", "colour", "red"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("colour");
        assertThatThrownBy(() -> answered("", "trapped", "maybe"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("unknown, yes or no");
    }

    private static Set<String> reached(Manual manual) {
        Set<String> reached = new HashSet<>();
        interview(Advisor.of(manual), Map.of(), true, reached);
        interview(Advisor.of(manual), Map.of(), false, reached);
        return reached;
    }

    private static void interview(
            Advisor advisor, Map<String, String> answers, boolean fireSeason, Set<String> reached) {
        Advice advice = advisor.advise("", answers, fireSeason);
        assertThat(answers).hasSizeLessThanOrEqualTo(LONGEST_INTERVIEW);
        if (advice.questions().isEmpty()) {
            assertThat(advice.candidates().size() + advice.cautions().size())
                    .as("%s", answers)
                    .isPositive();
            reached.add(first(advice));
            return;
        }
        Question question = advice.questions().get(0);
        assertThat(question.options()).hasSizeBetween(2, 9);
        for (Option option : question.options()) {
            Map<String, String> further = new HashMap<>(answers);
            further.put(question.id(), option.id());
            interview(advisor, further, fireSeason, reached);
        }
    }
}

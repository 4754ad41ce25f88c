package org.greenline.review.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.greenline.review.examples.StarterExamplesTest.MANUAL;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.Meaning;
import org.greenline.eventtypes.NewWord;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.review.examples.OverrideReport.Pair;
import org.greenline.review.examples.OverrideReport.UnknownWord;
import org.junit.jupiter.api.Test;

/** "Zorbler" and "qzx" are made up, so that no vocabulary will come to know them. */
class WordTrialTest {
    private static final String VEHICLE = "a vehicle";

    @Test
    void pairsAndTheirUnknownWordsComeMostFrequentFirst() {
        List<OverriddenCall> calls = Stream.of(
                        call("car on fire", "STRUC", "VEHF"),
                        call("qzx zorbler", "", "VEHF"),
                        call("zorbler zorbler, rp oksana 707-555-0134", "", "VEHF"))
                .map(it -> OverriddenCall.of(it, MANUAL))
                .toList();

        OverrideReport report = OverrideReport.of(calls, Map.of("", 2L, "STRUC", 9L), false, Set.of("qzx"));

        assertThat(report.total()).isEqualTo(11);
        assertThat(report.pairs())
                .extracting(Pair::advised, it -> it.calls().size(), Pair::soAdvised, Pair::rightToday)
                .containsExactly(tuple("", 2, 2L, 0L), tuple("STRUC", 1, 9L, 1L));
        assertThat(report.pairs().get(0).words())
                .containsExactly(new UnknownWord("zorbler", 2, false), new UnknownWord("qzx", 1, true));
    }

    @Test
    void theFactsThatLeadToTheChosenTypeAreOfferedFirst() {
        List<Meaning> meanings = Meaning.toward(new EventCode("VEHF"), List.of("zorbler on fire"), false, MANUAL);

        assertThat(meanings).extracting(Meaning::bearing).isSorted().contains(Meaning.Bearing.values());
        assertThat(meanings)
                .filteredOn(it -> it.bearing() == Meaning.Bearing.DECIDES)
                .extracting(Meaning::fact)
                .contains(VEHICLE)
                .hasSizeLessThan(meanings.size() / 10);
    }

    @Test
    void aTrialCountsTheCallsPutRightAndNamesTheOthersThatChange() {
        List<OpeningCall> calls = List.of(
                call("zorbler on fire", "", "VEHF"),
                call("ZORBLERS ON FIRE", "", "VEHF"),
                call("rp oksana says zorbler on fire", "", "STRUC"),
                call("chest pain", "MED", "MED"));

        WordTrial trial = trialOf(new NewWord("Zorbler", VEHICLE, "", true), calls);

        assertThat(trial.putRight()).isEqualTo(2);
        assertThat(trial.others())
                .extracting(WordTrial.ChangedCall::words, WordTrial.ChangedCall::becomes)
                .containsExactly(tuple("rp says zorbler on fire", "VEHF"));
        assertThat(trial.brokenExamples()).isEmpty();
    }

    @Test
    void shorthandIsReadAsItsFullWords() {
        assertThat(trialOf(new NewWord("qzx", "", "car fire", true), List.of(call("qzx", "", "VEHF")))
                        .putRight())
                .isEqualTo(1);
    }

    @Test
    void aPhraseThatHidesItsWordsIsShownToTakeHelpAway() {
        List<OpeningCall> calls = List.of(call("zorbler house on fire", "STRUC", "STRUC"));

        assertThat(trialOf(new NewWord("zorbler house", VEHICLE, "", false), calls)
                        .others())
                .singleElement()
                .matches(WordTrial.ChangedCall::lessHelp);
        assertThat(NewWord.meaningOf(
                        "zorbler house",
                        new NewWord("zorbler house", VEHICLE, "", true)
                                .in(MANUAL)
                                .manual()))
                .contains(VEHICLE)
                .containsAll(NewWord.meaningOf("house", MANUAL));
    }

    @Test
    void aWordThatBreaksWorkedExamplesSaysWhich() {
        WordTrial trial = trialOf(new NewWord("small plane crashed", VEHICLE, "", false), List.of());

        assertThat(trial.brokenExamples()).anyMatch(it -> it.contains("should give C1000, but would give"));
        assertThat(trial.harmless()).isFalse();
    }

    @Test
    void whatWouldTeachNothingIsRefusedWithTheCause() {
        assertRefused("car", VEHICLE, "", "already means");
        assertRefused("veh", "", "car", "already short for");
        assertRefused("qzx", "", "zorbler", "does not know “zorbler” either");
        assertRefused("house", "", "cat", "meaning of its own");
        assertRefused("qzx two", "", "car", "single word");
        assertRefused("qzx", "no such fact", "", "no words for");
        assertRefused("?!", VEHICLE, "", "never be heard");
        assertRefused("qzx", "", "", "Pick what it means");
    }

    private static void assertRefused(String phrase, String fact, String shortFor, String cause) {
        assertThatThrownBy(() -> new NewWord(phrase, fact, shortFor, true).in(MANUAL))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    private static WordTrial trialOf(NewWord word, List<OpeningCall> calls) {
        return WordTrial.of(word.in(MANUAL), "", MANUAL, calls, false);
    }

    private static OpeningCall call(String words, String advised, String chosen) {
        return new OpeningCall(1, Instant.EPOCH, words, "Graton", "", Map.of(), false, advised, chosen);
    }
}

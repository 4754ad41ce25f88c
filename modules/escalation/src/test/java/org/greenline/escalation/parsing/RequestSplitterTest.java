package org.greenline.escalation.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.greenline.escalation.Ask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestSplitterTest {

    private static final Ask.TeamOrders AT_ONCE = Ask.TeamOrders.immediate(null, false);

    private static List<Ask> asks(String words) {
        return RequestSplitter.read(words, 2).stream()
                .map(RequestSplitter.Part::ask)
                .toList();
    }

    @Test
    void everyPartIsKept() {
        assertThat(asks("second alarm, 2 water tenders and an ambulance"))
                .containsExactly(
                        new Ask.Alarm(2), new Ask.Resources("2 water tenders"), new Ask.Resources("an ambulance"));
    }

    @ParameterizedTest
    @CsvSource({"3rd alarm, 3", "strike a third alarm, 3", "another alarm, 3", "Alarm 4, 4"})
    void anAlarmIsSaidInSeveralWays(String words, int level) {
        assertThat(asks(words)).containsExactly(new Ask.Alarm(level));
    }

    @Test
    void teamsAreCountedAndKeepTheirKinds() {
        assertThat(asks("Two strike teams of type 3 engines"))
                .containsExactly(
                        new Ask.StrikeTeamOf("type 3 engines", AT_ONCE),
                        new Ask.StrikeTeamOf("type 3 engines", AT_ONCE));
        assertThat(asks("task force of 2 engines and a water tender"))
                .containsExactly(new Ask.TaskForceOf("2 engines, a water tender", AT_ONCE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cancel the third alarm",
                "cancel the third alarm, the tenders and the medic",
                "third alarm, disregard",
                "no third alarm",
                "third alarm not needed",
                "maybe a third alarm",
                "hold the strike team"
            })
    void whatIsCalledOffOrInDoubtAsksForNothing(String words) {
        assertThat(RequestSplitter.read(words, 2)).containsExactly(new RequestSplitter.Part(words, null));
    }

    @Test
    void aReasonOrAnAlarmBeforeItDoesNotHideAUnit() {
        assertThat(asks("second alarm with 2 water tenders, medic for a burn victim"))
                .containsExactly(
                        new Ask.Alarm(2),
                        new Ask.Resources("2 water tenders"),
                        new Ask.Resources("medic for a burn victim"));
    }

    @Test
    void aPurposeStaysWithItsUnits() {
        assertThat(asks("ambulance for cardiac arrest, 2 engines for exposures, a medic for 3 patients"))
                .containsExactly(
                        new Ask.Resources("ambulance for cardiac arrest"),
                        new Ask.Resources("2 engines for exposures"),
                        new Ask.Resources("a medic for 3 patients"));
        assertThat(asks("an engine for the barn with 2 tenders"))
                .containsExactly(new Ask.Resources("an engine for the barn with 2 tenders"));
    }

    @Test
    void onlyAPlainCancellationNamesWhatItCallsOff() {
        assertThat(RequestSplitter.calledOff("cancel the third alarm", 2)).contains(new Ask.Alarm(3));
        assertThat(RequestSplitter.calledOff("third alarm not needed", 2)).contains(new Ask.Alarm(3));
        assertThat(RequestSplitter.calledOff("do not cancel the third alarm", 2))
                .isEmpty();
        assertThat(RequestSplitter.calledOff("cancel the third alarm if it is out", 2))
                .isEmpty();
    }

    @Test
    void whatIsAskedForAfterACancellationStillCounts() {
        assertThat(asks("cancel the third alarm but send a medic")).containsExactly(null, new Ask.Resources("a medic"));
    }
}

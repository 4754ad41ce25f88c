package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.greenline.accountability.mayday.DeclareMayday;
import org.greenline.accountability.mayday.EndMayday;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.schema.accountability.RollCallUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccountabilityLinesTest {
    private final InMemoryCentre centre = new InMemoryCentre();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E1 mayday                          | E1     | ''
            E1 MAYDAY MAYDAY MAYDAY!           | E1     | ''
            E1, mayday, mayday: roof collapsed | E1     | roof collapsed
            e1 may day trapped                 | e1     | trapped
            mayday mayday E1 low on air        | E1     | low on air
            mayday from E1, lost               | E1     | lost
            #12 E1 mayday end of the hallway   | E1     | end of the hallway
            E1 mayday over                     | E1     | over
            E1 calling mayday in the basement  | E1     | calling in the basement
            E1 E2 mayday burnover              | E1;E2  | burnover
            E1 oos mayday rolled over          | E1     | oos rolled over
            E99999 mayday trapped              | E99999 | trapped
            mayday 2 down, side C              | ''     | 2 down, side C
            Division A mayday collapse         | Division A | collapse
            #12 div A mayday                   | div A  | ''
            mayday mayday this is E1 cut off   | E1     | cut off
            command reports mayday from E2     | E2     | command reports from E2
            E1 no par mayday one missing       | E1     | no par one missing
            E1 maday lost                      | E1     | lost
            E1 mayady                          | E1     | ''
            E1mayday                           | E1     | ''
            #12 mayday                         | ''     | ''
            #12 mayday: note the wires         | ''     | note the wires
            """)
    void howeverAMaydayIsTypedItIsRaisedWithNoQuestion(String line, String callers, String words) {
        ParsedLine parsed = centre.parse(line);

        assertThat(parsed.certainty()).isIn(ParsedLine.Certainty.PLAIN, ParsedLine.Certainty.CONFIRMED);
        assertThat(parsed.command()).isInstanceOfSatisfying(DeclareMayday.class, mayday -> {
            assertThat(String.join(";", mayday.callers())).isEqualTo(callers);
            assertThat(mayday.words()).isEqualTo(words);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "end mayday E1",
                "cancel mayday E1",
                "clear mayday E1",
                "E1 mayday ended",
                "E1 mayday cancelled",
                "#12 end mayday E1"
            })
    void onlyAWordOfEndingEndsOne(String line) {
        assertThat(centre.parse(line).command()).isEqualTo(new EndMayday("E1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"E1 par missing one", "E1 par 3 of 4", "E1 par no"})
    void wordsAfterParTickNothingOff(String line) {
        assertThatThrownBy(() -> centre.parse(line)).hasMessageStartingWith("Nothing was ticked off");
    }

    @Test
    void aRollCallAsksThoseOnTheirWayButNotAnAmbulanceWithAPatient() {
        assertThat(centre.decide("#12 par").rowsOn(InMemoryCentre.FIRE, RollCallUnit.class))
                .extracting(RollCallUnit::designator)
                .containsExactly("E1", "E2");
    }

    @Test
    void aGroupThatNobodyHasHeardOfMayBeRadioTraffic() {
        assertThat(centre.decide("E1 group needs water").question()).startsWith("#12 has no Needs Water Group yet.");
        assertThat(centre.decide("E1 E2 to division alpha").question()).isEmpty();
        assertThat(centre.parse("#12 name of the owner is on the door").certainty())
                .isEqualTo(ParsedLine.Certainty.SENTENCE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E1 note mayday is over",
                "#12 note mayday drill",
                "log mayday drill at 0900",
                "#12 close mayday ended",
                "E1 clear: mayday ended",
                "#12 hold 1400 Monday"
            })
    void wordsForTheLogRaiseNoAlarm(String line) {
        assertThat(centre.parse(line).command()).isNotInstanceOf(DeclareMayday.class);
    }

    @Test
    void aDeniedMaydayIsAskedAbout() {
        assertThat(centre.parse("no mayday E1").certainty()).isEqualTo(ParsedLine.Certainty.UNUSUAL);
    }

    @Test
    void aPlannedTeamsDateIsNotTakenForAPlace() {
        assertThatThrownBy(() -> centre.parse("#12 st A at Fairgrounds 0700 2027-01-05"))
                .hasMessageContaining("use the request form for a date");
    }
}

package org.greenline.incidents.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.greenline.incidents.commands.CommandGrammar.read;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.greenline.kernel.BadInput;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandGrammarTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E7580 onscene                  | E7580                 | ON_SCENE
            e7580   ON SCENE               | e7580                 | ON_SCENE
            os E7580                       | E7580                 | ON_SCENE
            engine 7580 en route           | engine 7580           | EN_ROUTE
            engine 75 80 er                | engine 75 80          | EN_ROUTE
            Engine One staged              | Engine One            | STAGED
            E1 E2, medic 301 enroute       | E1;E2;medic 301       | EN_ROUTE
            7580 7581 responding           | 7580;7581             | EN_ROUTE
            engine 1 and truck 1 arrived   | engine 1;truck 1      | ON_SCENE
            M301 tx                        | M301                  | TRANSPORTING
            M301 at hospital               | M301                  | AT_HOSPITAL
            E7580 clear                    | E7580                 | AVAILABLE
            E7580 in service               | E7580                 | AVAILABLE
            E7580 out of service           | E7580                 | OUT_OF_SERVICE
            """)
    void aUnitAndAStatusWordReportAStatus(String line, String units, UnitStatus status) {
        assertThat(read(line)).isEqualTo(new Command.ReportStatus(List.of(units.split(";", -1)), status));
    }

    @ParameterizedTest
    @CsvSource({"E1 E2 to #12", "E1 E2 to 12", "E1 E2 #12", "send E1 E2 to 12", "#12 send E1 E2", "E1 E2 dispatch 12"})
    void unitsAreSentToAnIncidentInSeveralWordings(String line) {
        assertThat(read(line)).isEqualTo(new Command.Send(12, List.of("E1", "E2")));
    }

    @Test
    void anIncidentTakesItsOwnVerbs() {
        assertThat(read("#12")).isEqualTo(new Command.Show(12));
        assertThat(read("#12 send")).isEqualTo(new Command.Send(12, List.of()));
        assertThat(read("#12 type hc-live wires")).isEqualTo(new Command.ChangeType(12, "hc-live wires"));
        assertThat(read("#12 CLOSE False alarm")).isEqualTo(new Command.Close(12, "False alarm"));
    }

    @Test
    void aNoteIsNeverReadAsAStatusOrADispatch() {
        assertThat(read("#12 note road is clear")).isEqualTo(new Command.Note(12, "road is clear"));
        assertThat(read("E1 note moving patient to 12"))
                .isEqualTo(new Command.NoteFromUnit("E1", "moving patient to 12"));
    }

    @Test
    void aBareNumberNeverClosesAnIncidentSinceItMayBeAUnit() {
        assertThatThrownBy(() -> read("7580 close"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("#7580 close");
    }

    @Test
    void aLineThatIsNotUnderstoodIsAnsweredWithTheWordsThatAre() {
        assertThatThrownBy(() -> read("E7580 onsceen")).hasMessageContaining("onscene");
        assertThatThrownBy(() -> read("#12 clear")).hasMessageContaining("send, note, type, done or close");
    }

    @Test
    void aListWithNoUnitInItDoesNotSendTheRecommendation() {
        assertThatThrownBy(() -> read("#12 send ,")).hasMessage("Name at least one unit.");
    }

    @Property(tries = 500, seed = "7580")
    void anyLineIsUnderstoodOrRefusedAsBadInput(@ForAll("lines") String line) {
        assertThat(catchThrowable(() -> read(line))).matches(it -> it == null || it instanceof BadInput);
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.of(
                        "#", "#1", "#99999999999999999999", "E1", "7", ",", "and", "to", "os", "note", "send", "(")
                .list()
                .ofMaxSize(5)
                .map(words -> String.join(" ", words));
    }
}

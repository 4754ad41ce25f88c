package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.greenline.escalation.Ask;
import org.greenline.escalation.commands.RequestUnits;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.incidents.dispatch.CorrectTime;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.dispatch.SendUnits;
import org.greenline.incidents.dispatch.StatusDetails;
import org.greenline.incidents.updates.AddNote;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.CloseIncident;
import org.greenline.incidents.updates.NoteFromUnit;
import org.greenline.incidents.updates.ShowIncident;
import org.greenline.kernel.BadInput;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandGrammarTest {

    private static final InMemoryCentre CENTRE = new InMemoryCentre();

    /** A line for each rule. */
    private static final List<String> EXAMPLES = List.of(
            "#12",
            "#12 send E1",
            "#12 note on scene",
            "#12 page wires down",
            "#12 type VEG",
            "#12 done",
            "#12 close",
            "#12 cmd Control 3",
            "#12 tac Tac 5",
            "#12 staging Ragle Ranch",
            "#12 move E1 to Tac 9",
            "#12 ic E1",
            "#12 upgrade STRUW",
            "#12 alarm 2",
            "#12 st C",
            "#12 tf water tenders",
            "#12 need medic",
            "#12 law code 3 fight",
            "#12 code 6",
            "E1 note road is clear",
            "E1 to #12",
            "clear E1",
            "#12 par",
            "#12 div A par",
            "E1 par 4",
            "E1 to div A",
            "#12 name Ridge Fire",
            "#12 benchmark knocked down",
            "E1 confirm",
            "E1464 substitute TF7",
            "#12 allcall stand down",
            "#12 allcall staging Sonoma Raceway",
            "#12 allcall assign E1 to Division A",
            "E1 decline out of service",
            "fill 7",
            "page 7 E1",
            "cancel 7",
            "handled 7",
            "resend 7",
            "dismiss 7",
            "#12 caller 555-0142",
            "#12 priority 1",
            "#12 hold 20 min",
            "#12 resume",
            "#12 ok",
            "#12 merge #13",
            "#12 reopen",
            "#12 ends 1700",
            "#12 location only rear",
            "#12 sra yes",
            "#12 time E1 onscene 1402",
            "E1 divert #13",
            "divert E1 to #13",
            "E1 swap E2",
            "E1 cancel",
            "cancel E1",
            "E1 undo",
            "E1 ok",
            "#12 premise hazard dog in yard",
            "premise withdraw 7",
            "#12 agreed E1",
            "#12 refused E1",
            "#12 order E-12 engines from Marin",
            "#12 visitor XMR2140A",
            "#12 patients 8 immediate 2 deceased",
            "MEDIC301 took 2 delayed",
            "beds Memorial 5",
            "diversion Memorial off",
            "log road closed",
            "log strike 7",
            "handover ack");

    private static Object read(String line) {
        return CENTRE.parse(line).command();
    }

    private static List<GrammarRule> fitting(String line) {
        return CommandGrammar.RULES.stream().filter(rule -> rule.fits(line)).toList();
    }

    @Test
    void eachRuleHasAnExampleThatItAloneFits() {
        assertThat(EXAMPLES)
                .allSatisfy(line -> assertThat(fitting(line)).as(line).hasSize(1));
        assertThat(EXAMPLES.stream().flatMap(line -> fitting(line).stream()))
                .containsExactlyInAnyOrderElementsOf(CommandGrammar.RULES);
    }

    @Test
    void noTwoRulesFitALineThatStartsAsOneExampleAndEndsAsAnother() {
        for (String first : EXAMPLES) {
            List<String> start = List.of(first.split(" ", -1));
            for (String second : EXAMPLES) {
                List<String> end = List.of(second.split(" ", -1));
                for (int kept = 1; kept <= start.size(); kept++) {
                    for (int dropped = 0; dropped < end.size(); dropped++) {
                        String line = String.join(" ", start.subList(0, kept)) + " "
                                + String.join(" ", end.subList(dropped, end.size()));
                        assertThat(fitting(line)).as(line).hasSizeLessThan(2);
                    }
                }
            }
        }
    }

    @Property(tries = 5000, seed = "7580")
    void anyLineFitsAtMostOneRuleAndIsUnderstoodOrRefusedAsBadInput(@ForAll("lines") String line) {
        assertThat(fitting(line)).hasSizeLessThan(2);
        assertThat(catchThrowable(() -> read(line))).matches(it -> it == null || it instanceof BadInput);
    }

    @Provide
    Arbitrary<String> lines() {
        List<String> words = Stream.concat(
                        EXAMPLES.stream().flatMap(line -> Stream.of(line.split(" ", -1))),
                        Stream.of(
                                "#",
                                "#99999999999999999999",
                                ",",
                                "and",
                                "os",
                                "(",
                                "!",
                                "note:",
                                "dispatch",
                                "at",
                                "2500"))
                .distinct()
                .toList();
        return Arbitraries.of(words).list().ofMaxSize(6).map(line -> String.join(" ", line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E7580 onscene                  | E7580                 | ON_SCENE
            e7580 ON SCENE                 | e7580                 | ON_SCENE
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
        assertThat(read(line)).isEqualTo(new ReportStatus(List.of(units.split(";", -1)), status, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E1 E2 to #12",
                "E1 E2 to 12",
                "E1 E2 #12",
                "send E1 E2 to 12",
                "#12 send E1 E2",
                "E1 E2 dispatch 12"
            })
    void unitsAreSentToAnIncidentInSeveralWordings(String line) {
        assertThat(read(line)).isEqualTo(new SendUnits(12, List.of("E1", "E2")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M301 transporting Memorial 0432",
                "M301 tx to Memorial at 0432",
                "M301 transporting: Memorial, 0432"
            })
    void aTimeAfterADestinationIsNoPartOfIt(String line) {
        assertThat(read(line))
                .isEqualTo(new CorrectTime(
                        List.of("M301"), UnitStatus.TRANSPORTING, null, "0432", new StatusDetails("Memorial", "")));
    }

    @Test
    void anIncidentTakesItsOwnVerbs() {
        assertThat(read("#12")).isEqualTo(new ShowIncident(12));
        assertThat(read("#12 send")).isEqualTo(new SendUnits(12, List.of()));
        assertThat(read("#12 type hc-live wires")).isEqualTo(new ChangeType(12, "hc-live wires"));
        assertThat(read("#12 CLOSE False alarm")).isEqualTo(new CloseIncident(12, "False alarm"));
    }

    @Test
    void aNoteIsNeverReadAsAStatusOrADispatchAndKeepsItsLastCharacter() {
        assertThat(read("#12 note road is clear!")).isEqualTo(new AddNote(12, "road is clear!"));
        assertThat(read("E1 note moving patient to 12")).isEqualTo(new NoteFromUnit("E1", "moving patient to 12"));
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C                                  | | | false
            C at Mill Creek now                | Mill Creek | | true
            C at 1350 Bennett Valley Rd        | 1350 Bennett Valley Rd | | false
            C at Fairgrounds 0700 tomorrow!    | Fairgrounds | 2026-08-02T14:00:00Z | false
            C tomorrow at 7am at Fairgrounds   | Fairgrounds | 2026-08-02T14:00:00Z | false
            C at Fairgrounds 1800              | Fairgrounds | 2026-08-02T01:00:00Z | false
            C at Fairgrounds at 06:30          | Fairgrounds | 2026-08-02T13:30:00Z | false
            C at Fairgrounds monday 0700       | Fairgrounds | 2026-08-03T14:00:00Z | false
            C at Station 1200                  | Station 1200 | | false
            C at Hwy 12 and Hwy 121            | Hwy 12 and Hwy 121 | | false
            C at Station 2 0700                | Station 2 | 2026-08-02T14:00:00Z | false
            C in 2 hours                       | | 2026-08-01T22:00:00Z | false
            """)
    void aTimeMakesATeamPlanned(String words, String place, Instant time, boolean formAtScene) {
        Ask.Urgency need = time == null ? Ask.Urgency.IMMEDIATE : Ask.Urgency.PLANNED;
        Ask.TeamOrders orders = new Ask.TeamOrders(need, time, place, formAtScene, null, null, null);
        assertThat(read("#12 st " + words)).isEqualTo(new RequestUnits(12, new Ask.StrikeTeamOf("C", orders)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C at Fairgrounds tomorrow",
                "C at Fairgrounds in the morning",
                "C at Fairgrounds 8/3",
                "C 2590",
                "C at Fairgrounds 700",
                "C at Fairgrounds for day shift",
                "C at Fairgrounds next op period",
                "C at Fairgrounds not now",
                "C at Fairgrounds cancelled",
                "C at Fairgrounds and 2 tenders"
            })
    void aTeamWithNoExactTimeIsNeverSentAtOnce(String words) {
        assertThatThrownBy(() -> read("#12 st " + words + "!")).isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#12 close to the propane tank",
                "#12 staging E9680",
                "#12 cmd Blue",
                "#12 hold 101 closed",
                "E1 clear hydrant flushed",
                "#12 location only Oak St",
                "E1 to 12",
                "#12 move E1 to 13",
                "#12 need medic"
            })
    void theLineThatIsOfferedDoesTheSameWithNoFurtherQuestion(String line) {
        ParsedLine first = CENTRE.parse(line);
        ParsedLine second = CENTRE.parse(first.confirming());
        assertThat(first.certainty()).isNotIn(Certainty.PLAIN, Certainty.CONFIRMED);
        assertThat(second.certainty()).isEqualTo(Certainty.CONFIRMED);
        assertThat((Object) second.command()).isEqualTo(first.command());
    }

    @Test
    void aLineIsOfferedAsANoteWhereItNamesAnIncidentOrAUnit() {
        CommandGrammar grammar = new CommandGrammar();
        assertThat(grammar.asNote("#12 close to the tank", CENTRE)).contains("#12 note close to the tank");
        assertThat(grammar.asNote("E1 says the road is clear", CENTRE)).contains("E1 note says the road is clear");
        assertThat(grammar.asNote("the road is clear", CENTRE)).isEmpty();
        assertThat(grammar.asNote("#12 premise access 2468", CENTRE)).isEmpty();
    }
}

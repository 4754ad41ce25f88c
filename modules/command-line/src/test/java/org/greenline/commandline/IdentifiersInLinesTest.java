package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.allcall.commands.AnswerAllCall;
import org.greenline.escalation.commands.PageTeamAhead;
import org.greenline.incidents.channels.MoveToChannel;
import org.greenline.incidents.commands.UnitList;
import org.greenline.incidents.dispatch.CancelUnits;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.incidents.dispatch.DivertUnits;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.dispatch.SendUnits;
import org.greenline.incidents.dispatch.SwapUnits;
import org.greenline.incidents.dispatch.UndoStatus;
import org.greenline.incidents.reports.PassCommand;
import org.greenline.incidents.updates.NoteFromUnit;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Crosses Policy 6's identifiers, as written and as spoken, with the lines that take units. */
class IdentifiersInLinesTest {

    private static final InMemoryCentre CENTRE = new InMemoryCentre();

    private static final List<String> UNITS = List.of(
            "Engine 7580",
            "E3375",
            "8160",
            "Engine 4457",
            "WT4490",
            "Truck 9355",
            "4433",
            "6141",
            "6321",
            "7102",
            "Engine 1495",
            "Engine 11",
            "Engine One",
            "E25",
            "Engine 311",
            "MEDIC 301",
            "bls 625",
            "Medic 121",
            "MED3",
            "TACMED71",
            "VM85",
            "Battalion 7",
            "Fireboat Integrity",
            "Pump 7580",
            "Portable 6",
            "Portable 6A",
            "Truck 1 Portable",
            "Truck 1 Utilities",
            "Truck 1 Utilties",
            "Truck 1 Entry");

    private static final List<String> TEAMS = List.of(
            "XSN2376C",
            "XSN 2376 C",
            "XSN 2376 Charlie",
            "strike team 2376C",
            "XSN2377TF",
            "TF7",
            "TF 7",
            "task force seven");

    static Stream<String> names() {
        IdentifierDecoder decoder = IdentifierDecoder.of(CENTRE.manual());
        return Stream.concat(TEAMS.stream(), UNITS.stream().flatMap(name -> {
                    Identifier it = (Identifier) decoder.decode(name);
                    return Stream.of(name, it.written(), it.spoken());
                }))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aNameStaysWholeAloneAndInAList(String name) {
        List<String> one = List.of(name);
        List<String> three = List.of("E2", name, "Engine 9680");
        String list = "E2, " + name + " Engine 9680";
        Map<String, Object> commands = Map.ofEntries(
                Map.entry(name + " enroute", new ReportStatus(one, UnitStatus.EN_ROUTE, null)),
                Map.entry("onscene " + name, new ReportStatus(one, UnitStatus.ON_SCENE, null)),
                Map.entry(list + " clear", new ReportStatus(three, UnitStatus.AVAILABLE, null)),
                Map.entry(list + " to #12", new SendUnits(12, three)),
                Map.entry("#12 send " + name, new SendUnits(12, one)),
                Map.entry(name + " divert #13", new DivertUnits(one, 13, null)),
                Map.entry(name + " cancel", new CancelUnits(one, null, "")),
                Map.entry(name + " swap E2", new SwapUnits(name, "E2", null)),
                Map.entry(name + " undo", new UndoStatus(name, null)),
                Map.entry(list + " ok", new CheckUnits(three, null)),
                Map.entry(name + " note low on air", new NoteFromUnit(name, "low on air")),
                Map.entry(name + " confirm", new AnswerAllCall(null, name, true, null)),
                Map.entry("#12 ic " + name, new PassCommand(12, name)),
                Map.entry("#12 move " + list + " to Control 4", new MoveToChannel(12, three, "Control 4")),
                Map.entry("page 7 " + list, new PageTeamAhead(7, three)));

        commands.forEach((line, command) ->
                assertThat((Object) CENTRE.parse(line).command()).as(line).isEqualTo(command));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Truck 1 Portable 6          | Truck 1;Portable 6
            Truck 1 Portable Portable 6 | Truck 1 Portable;Portable 6
            Portable 6A E2              | Portable 6A;E2
            Portable 6 E 2              | Portable 6;E 2
            Engine One Engine Two       | Engine One;Engine Two
            7580 E 7581                 | 7580;E 7581
            engine 7 6 25               | engine 7 6 25
            TF 7 TF 8 Old Red 99        | TF 7;TF 8;Old Red 99
            """)
    void aListIsDividedWhereEachPartIsAName(String typed, String names) {
        assertThat(UnitList.split(typed, CENTRE.manual())).containsExactly(names.split(";", -1));
    }
}

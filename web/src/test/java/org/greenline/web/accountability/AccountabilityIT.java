package org.greenline.web.accountability;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AccountabilityIT extends ApiTest {
    private long fire;

    @BeforeEach
    void workAFire() {
        fire = Shift.open("STRUC", "Coffey Park", "E1", "E2", "T1", "BC1");
        Shift.command("E1 E2 T1 onscene");
    }

    @AfterEach
    void leaveTheCentreAsItWas() {
        Shift.closeEverything();
    }

    @Test
    void aPortablesMaydayStandsWithWhoWhereAndTheWordsUntilItIsEndedByName() {
        Shift.command("E1 div A");
        Shift.command("Portable 1A mayday trapped on the second floor");
        Shift.command("portable 1a mayday low on air");

        JsonNode mayday = maydays().get(0);
        assertThat(maydays()).hasSize(1);
        assertThat(Stream.of("who", "unit", "where", "words")
                        .map(field -> mayday.get(field).asString()))
                .containsExactly(
                        "Portable 1A",
                        "E1",
                        "STRUC at Coffey Park; Division A, on scene",
                        "trapped on the second floor · low on air");
        assertThat(Shift.tasksOn(fire))
                .filteredOn(task -> task.startsWith("Mayday from Portable 1A."))
                .hasSize(2);

        assertThat(Shift.refusalOf("end mayday E1", 409)).endsWith("Standing: Portable 1A.");
        Shift.command("E1 clear");
        assertThat(Shift.answerTo("#" + fire + " close")).contains("A MAYDAY stands");
        assertThat(maydays()).hasSize(1);

        Shift.command("end mayday portable 1a found and out");
        assertThat(maydays()).isEmpty();
        assertThat(Shift.logged(fire, "Mayday from Portable 1A ended: found and out"))
                .hasSize(1);
    }

    @Test
    void twoOfOneCrewHaveAMaydayEach() {
        Shift.command("Truck 1 Entry mayday fell through the floor");
        Shift.command("mayday Truck 1 lost my firefighter");

        assertThat(Shift.answerTo("end mayday Truck 1"))
                .isEqualTo("The mayday from T1 is ended. Still standing: Truck 1 Entry.");
    }

    @Test
    void aMaydayIsRaisedFromNoIncidentFromAnUnknownRadioAndWithAWrongNumber() {
        Shift.command("E2 clear");
        Shift.command("E2 mayday rolled over");
        Shift.command("#" + fire + " mayday someone is trapped");
        Shift.command("#99999999 E99999 mayday");
        Shift.command("#" + fire + " mayday another voice");

        assertThat(Shift.texts(maydays(), "who"))
                .containsExactly("E2", "Unknown caller 1", "E99999", "Unknown caller 2");
        assertThat(maydays().get(0).get("where").asString())
                .startsWith("E2 is on no incident")
                .endsWith("last on #" + fire + ", STRUC at Coffey Park");
        assertThat(Shift.dispatcher().get("/handover").ok().get("standing").toString())
                .contains("rolled over");

        maydays().forEach(it -> Shift.command(it.get("command").asString()));
        assertThat(maydays()).isEmpty();
    }

    @Test
    void aMaydayAndAnUnfinishedRollCallFollowAMerge() {
        long kept = Shift.open("STRUC", "Coffey Park", "E3");
        Shift.command("E1 div C");
        Shift.command("#" + fire + " name Coffey Fire");
        Shift.command("#" + fire + " par");
        post("/maydays", Map.of("who", "E1", "words", "trapped"));

        Shift.command("#" + fire + " merge #" + kept);

        assertThat(maydays().get(0).get("incident").asLong()).isEqualTo(kept);
        assertThat(maydays().get(0).get("where").asString()).startsWith("Coffey Fire, STRUC");
        assertThat(divisions(kept)).containsEntry("E1", "C");
        assertThat(Shift.tasksOn(kept)).anyMatch(task -> task.startsWith("Call the roll again"));
        post("/maydays/end", Map.of("who", "E1"));
        assertThat(Shift.tasksOn(kept)).noneMatch(task -> task.startsWith("Mayday"));
    }

    @Test
    void aNoteThatSaysMaydayRaisesATaskAndNoAlarm() {
        assertThat(Shift.answerTo("#" + fire + " note E1 is calling a mayday")).contains("no console has been alarmed");

        assertThat(maydays()).isEmpty();
        assertThat(Shift.tasksOn(fire)).anyMatch(task -> task.startsWith("A note says “mayday”"));
    }

    @Test
    void aRollCallListsByDivisionAndEndsOnlyWhenEveryCrewHasPar() {
        post(path("divisions"), Map.of("units", List.of("E1", "E2"), "division", "alpha"));
        Shift.command("T1 group vent");
        assertThat(divisions(fire)).isEqualTo(Map.of("E1", "A", "E2", "A", "T1", "Vent Group", "BC1", ""));

        JsonNode roll = post(path("roll-call"), "").get("rollCall");
        assertThat(Shift.texts(roll.get("divisions"), "title"))
                .containsExactly("Division A", "Vent Group", "No division");

        Shift.command("E2 no par missing one");
        assertThat(Shift.answerTo("#" + fire + " par div A")).isEqualTo("E1: PAR. No PAR: E2. Not answered: T1, BC1.");
        assertThat(Shift.tasksOn(fire)).contains("Tell command: E2: NO PAR, “missing one”.");
        Shift.command("T1 clear");
        post(path("roll-call/answers"), Map.of("units", List.of("E2"), "crewSize", 3));
        assertThat(Shift.answerTo("BC1 par")).endsWith("Not answered: T1.");
        assertThat(Shift.tasksOn(fire)).noneMatch(task -> task.contains("NO PAR"));

        assertThat(Shift.answerTo("T1 par")).endsWith("Roll call complete: all 4 have PAR.");
        assertThat(Shift.answerTo("E1 par undo")).endsWith("Not answered: E1.");
        assertThat(post(path("roll-call/end"), "").at("/rollCall/missing").toString())
                .isEqualTo("[\"E1\"]");
        assertThat(Shift.logged(fire, "Roll call ended unfinished. Not answered: E1."))
                .hasSize(1);
    }

    @Test
    void aCrewInDoubtIsNotTickedOffWithOthersNorDroppedFromTheNextRollCall() {
        Shift.command("E2 no par missing one");
        Shift.command("Portable 1A mayday");
        assertThat(Shift.answerTo("E2 clear")).contains("E2 has said NO PAR.");
        Shift.command("#" + fire + " par");

        assertThat(Shift.answerTo("E1 E2 T1 BC1 par"))
                .isEqualTo(
                        "T1, BC1: PAR. Not ticked off: A MAYDAY stands from Portable 1A. E2 has said NO PAR. No PAR: E2. Not answered: E1.");
        assertThat(Shift.tasksOn(fire)).anyMatch(task -> task.contains("E2: NO PAR"));
    }

    @Test
    void aTeamsMaydayPutsEachOfItsCrewsInDoubt() {
        Shift.command("#" + fire + " st C now!");
        JsonNode member = Shift.read(fire)
                .get("units")
                .valueStream()
                .filter(it -> !it.get("team").asString().isEmpty())
                .findFirst()
                .orElseThrow();
        String team = member.get("team").asString();
        Shift.command(team + " mayday burned over");
        Shift.command("#" + fire + " par");

        assertThat(Shift.refusalOf(team + " par", 409))
                .isEqualTo("A MAYDAY stands from " + team + ". Each must answer for itself.");
        assertThat(Shift.answerTo(member.get("designator").asString() + " clear"))
                .contains("A MAYDAY stands from " + team);
    }

    @Test
    void aReliefTakesTheChannelAndTheDivisionOfTheUnitThatItReplaces() {
        Shift.command("#" + fire + " cmd Control 3");
        Shift.command("#" + fire + " move BC1 to Control 4");
        Shift.command("BC1 div B");
        assertThat(Shift.tasksOn(fire)).noneMatch(task -> task.contains("BC1") && task.contains("Control 3"));

        Shift.command("BC1 swap BC7");

        assertThat(divisions(fire)).containsEntry("BC7", "B");
        assertThat(Shift.pagesTo("BC7", fire))
                .singleElement()
                .asString()
                .contains("Control 4")
                .doesNotContain("Control 3");
    }

    @Test
    void unitsThatAnswerAtOneInstantCompleteTheRollCallOnce() throws Exception {
        Shift.command("#" + fire + " par");
        List<String> units = Shift.unitsOn(fire);

        Shift.race(
                        units.size(),
                        n -> Shift.dispatcher().post("/radio/commands", Map.of("command", units.get(n) + " par")))
                .forEach(Reply::ok);

        assertThat(Shift.logged(fire, "Roll call complete")).hasSize(1);
    }

    @Test
    void aBenchmarkKeepsItsFirstTimeUntilItIsCorrectedOrTakenBack() {
        Shift.command("#" + fire + " knockdown");
        assertThat(Shift.answerTo("#" + fire + " knocked down")).contains("has been “knocked down” since");
        assertThat(Shift.answerTo("#" + fire + " under control")).endsWith("Its reminders of a roll call end.");
        assertThat(Shift.refusalOf("#" + fire + " benchmark knocked down 2 h ago", 422))
                .contains("is before #" + fire + " opened");

        JsonNode left = post(path("benchmarks/withdraw"), Map.of("name", "controlled"));

        assertThat(Shift.texts(left.get("benchmarks"), "name")).containsExactly("knocked down");
        assertThat(Shift.logged(fire, "Benchmark")).hasSize(3);
    }

    private String path(String rest) {
        return "/incidents/" + fire + "/" + rest;
    }

    private static JsonNode post(String path, Object body) {
        return Shift.dispatcher().post(path, body).ok();
    }

    private static JsonNode maydays() {
        return Shift.dispatcher().get("/outstanding").ok().get("emergencies");
    }

    private static Map<String, String> divisions(long id) {
        return Shift.read(id)
                .get("units")
                .valueStream()
                .collect(toMap(
                        it -> it.get("designator").asString(),
                        it -> it.get("division").asString()));
    }
}

package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.greenline.web.incidents.DispatcherConsole.enter;
import static org.greenline.web.incidents.Screen.row;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.web.access.Staff;
import org.greenline.web.allcall.AllCalls;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Two dispatchers work twenty calls with the everyday acts, and hand over to a third. */
class ShiftChangeIT extends BrowserTest {

    private static final String APARTMENTS = "733 Bodega Ave, Sebastopol";
    private static final String HAZARD = "Oxygen cylinders in unit 4";
    private static final String CENTRE_NEWS = "River Rd is closed at the bridge";

    /** The shortest hold is a minute, and the shift is worked while it runs. */
    private static final LocatorAssertions.ContainsTextOptions AFTER_THE_HOLD =
            new LocatorAssertions.ContainsTextOptions().setTimeout(150_000);

    /** Answers the telephone. */
    private DispatcherConsole callTaker;

    /** Works the radio, with the board open. */
    private DispatcherConsole radio;

    private long comesBack;
    private long held;
    private long transport;
    private long finished;
    private long burn;
    private long fire;

    @AfterEach
    void leaveTheCentreAsItWas() {
        Shift.closeEverything();
        if (Shift.statusOf("E9381").equals("OUT_OF_SERVICE")) {
            Shift.command("E9381 available");
        }
        Shift.dispatcher()
                .get("/premises/notes")
                .ok()
                .valueStream()
                .filter(note -> note.get("text").asString().equals(HAZARD))
                .forEach(note -> Shift.dispatcher()
                        .post("/premises/notes/" + note.get("id") + "/withdraw", "")
                        .ok());
    }

    @Test
    void twoDispatchersWorkTwentyCallsAndHandOverToAThird() {
        comesBack = Shift.open("SER-PA", "Kenwood");
        Shift.command("#" + comesBack + " hold 1 min caller will ring back");
        callTaker = DispatcherConsole.at(signIn("dispatcher"));
        radio = DispatcherConsole.at(signIn("supervisor"));

        takeAMedicalCallAndTransport();
        holdOneCallAndSendAnOfferedUnitToAnother();
        divertSwapAndCancel();
        correctStatusesAndClear();
        mergeAndReopen();
        noteAHazardAndABurn();
        takeRoutineCalls();
        workAThirdAlarm();
        workOneControlChannel();
        findTheCallerAgain();
        handOver();
    }

    private void takeAMedicalCallAndTransport() {
        callTaker.type("she fell and hurt her hip\tHealdsburg");
        callTaker.field("Caller’s name").fill("Sample caller");
        callTaker.field("Call-back number").fill("(707) 555-0163");
        callTaker.find("[id='call:priority']").selectOption("1");
        transport = callTaker.dispatch("MED");

        JsonNode taken = Shift.read(transport);
        assertThat(taken.at("/caller/name").asString()).isEqualTo("Sample caller");
        assertThat(row(radio.page(), transport).locator(".priority")).hasText("P1");
        enter(callTaker.field("Better location"), "rear of the gym");
        assertThat(row(radio.page(), transport)).containsText("Healdsburg, rear of the gym");
        assertThat(Shift.read(transport).at("/location/lat")).isEqualTo(taken.at("/location/lat"));

        String ambulance = Shift.unitsOn(transport).stream()
                .filter(unit -> unit.startsWith("MEDIC"))
                .findFirst()
                .orElseThrow();
        radio.say(ambulance + " onscene");
        radio.say(ambulance + " transporting: Memorial");
        assertThat(radio.find("#units")).containsText("Transporting to Memorial" + ambulance);
    }

    private void holdOneCallAndSendAnOfferedUnitToAnother() {
        held = Shift.open("SER-PA", "Monte Rio");
        radio.say("#" + held + " hold 2 h water is shut off");
        assertThat(row(radio.page(), held)).containsText(Pattern.compile("Held until .*: water is shut off"));

        long waiting = Shift.open("FA-RES", "Cloverdale");
        assertThat(callTaker.find("#most-urgent")).containsText("Offer #" + waiting);
        row(radio.page(), waiting).locator(".work > button").click();
        assertThat(row(radio.page(), waiting).locator(".state")).hasText("Active");
        assertThat(callTaker.find("#most-urgent")).not().containsText("#" + waiting);
    }

    private void divertSwapAndCancel() {
        long lesser = Shift.open("SER-PA", "Occidental", "E8480", "E5780");
        long collision = Shift.open("TC", "Windsor", "E7580", "E9860");

        radio.say("E8480 divert #" + collision);
        radio.say("E9860 swap E9880");
        radio.say("E7580 cancel");

        assertThat(Shift.unitsOn(lesser)).containsExactly("E5780");
        assertThat(Shift.unitsOn(collision)).containsExactlyInAnyOrder("E8480", "E9880");
        assertThat(List.of(Shift.statusOf("E9860"), Shift.statusOf("E7580"))).containsOnly("AVAILABLE");
    }

    private void correctStatusesAndClear() {
        finished = Shift.open("FA-RES", "Cotati", "E9181");
        radio.say("E9181 enroute");
        radio.say("E9181 onscene");
        radio.say("E9181 undo");
        assertThat(row(radio.page(), finished)).containsText("E9181 En route");

        radio.say("E9181 onscene");
        radio.say("#" + finished + " time E9181 onscene 0 min ago");
        radio.say("E9181 clear: false alarm");
        radio.say("E9381 oos: flat tire until 2 h");

        assertThat(row(radio.page(), finished).locator(".state")).hasText("Finished");
        assertThat(radio.find("#units .outage")).containsText("flat tire · Expected back");
        callTaker.open(finished);
        assertThat(callTaker.find(".log del")).hasCount(2);
        assertThat(callTaker.find(".log"))
                .containsText("false alarm", new LocatorAssertions.ContainsTextOptions().setIgnoreCase(true));
    }

    private void mergeAndReopen() {
        long first = Shift.open("HC", "Guerneville", "E5180");
        long second = Shift.open("HC", "Guerneville", "E5480");
        radio.say("#" + second + " merge #" + first);
        assertThat(row(radio.page(), second)).hasCount(0);
        assertThat(Shift.unitsOn(first)).containsExactlyInAnyOrder("E5180", "E5480");

        long rekindled = Shift.open("INV-S", "Geyserville");
        radio.say("#" + rekindled + " close");
        enter(callTaker.open(rekindled).field("Why it is reopened"), "smoke seen again");
        assertThat(row(radio.page(), rekindled)).hasCount(1);
        radio.say("#" + rekindled + " send");
    }

    private void noteAHazardAndABurn() {
        long earlier = Shift.open("SER-PA", APARTMENTS);
        radio.say("#" + earlier + " premise hazard: " + HAZARD);
        radio.say("#" + earlier + " close");

        callTaker.leaveBy("Alt+n", "call.xhtml");
        callTaker.type("burning a pile of prunings\t" + APARTMENTS);
        callTaker.find("[id='call:eventType_input']").fill("CONTROL");
        callTaker.find("[id='call:ends']").fill("4 h");
        burn = callTaker.dispatch("CONTROL");

        Instant ends = Instant.parse(Shift.read(burn).get("endsAt").asString());
        assertThat(ends).isCloseTo(Instant.now().plus(4, ChronoUnit.HOURS), within(10, ChronoUnit.MINUTES));
        assertThat(row(radio.page(), burn)).containsText(Pattern.compile("Ends .*\\d\\d:\\d\\d"));
    }

    private void takeRoutineCalls() {
        for (String told : List.of(
                "trouble breathing at Bodega Bay",
                "dizzy and weak at Sonoma",
                "cut her hand at Petaluma",
                "back pain at Rohnert Park",
                "fell from a ladder at Penngrove",
                "high fever at Cazadero",
                "twisted an ankle at Jenner",
                "chest pain at Coffey Park",
                "bee sting at Annapolis")) {
            String[] wordsAndPlace = told.split(" at ", 2);
            Map<String, Object> call = Shift.incident("MED", wordsAndPlace[1]);
            call.put("narrative", wordsAndPlace[0]);
            long id = Shift.dispatcher()
                    .post("/incidents", call)
                    .expect(201)
                    .get("id")
                    .asLong();
            Shift.command("#" + id + " send");
            Shift.command(String.join(" ", Shift.unitsOn(id)) + " enroute");
        }
    }

    private void workAThirdAlarm() {
        callTaker.leaveBy("Alt+n", "call.xhtml");
        callTaker.type("apartments on fire, flames from the roof\t" + APARTMENTS);
        assertThat(callTaker.find(".premise-notes")).containsText(HAZARD);
        fire = callTaker.dispatch("STRUC");
        radio.say("#" + fire + " alarm 2!");
        radio.say("#" + fire + " alarm 3!");
        radio.say("#" + fire + " cmd Control 4");
        radio.say("#" + fire + " st C at Fairgrounds 0700 tomorrow!");
        List<String> units = Shift.unitsOn(fire);
        radio.say(String.join(" ", units.subList(0, 12)) + " enroute");
        radio.say(String.join(" ", units.subList(0, 5)) + " onscene");
        long brush = Shift.open("VEG", "Glen Ellen");
        radio.say("#" + brush + " send");
        AllCalls.send(brush, 7);

        assertThat(units).hasSizeGreaterThan(20);
        assertThat(row(radio.page(), fire)).containsText(units.size() + " units: 5 on scene, 7 en route");
        assertThat(callTaker.find(".assigned tr[data-unit]")).hasCount(units.size());
        for (Locator unit : callTaker.find(".assigned tr[data-unit]").all()) {
            assertThat(unit).isInViewport();
        }
        assertThat(callTaker.find(".premise-notes")).containsText(HAZARD);
        assertThat(callTaker.find(".premise-notes")).isInViewport();
        look(callTaker.page(), "shift-change-third-alarm");
    }

    private void workOneControlChannel() {
        Page board = radio.page();
        board.mouse().move(0, 0);

        radio.field("This console").selectOption("Control 4");

        assertThat(radio.find("#incidents > tr").first()).containsText("Control 4");
        List<String> channels = Screen.incidents(board).stream()
                .map(id -> Shift.read(id).get("controlChannel").asString())
                .toList();
        assertThat(channels).startsWith("Control 4").contains("Control 2");
        assertThat(channels.subList(0, channels.lastIndexOf("Control 4"))).containsOnly("Control 4");
        assertThat(Screen.incidentsWhollyInView(board))
                .hasSizeGreaterThanOrEqualTo(12)
                .contains(fire);
        look(board, "shift-change-one-channel");
    }

    private void findTheCallerAgain() {
        callTaker.page().navigate("/review/search.xhtml");

        enter(callTaker.field("Words or number"), "707-555-0163 OR zeppelin");

        assertThat(callTaker.find(".found tbody tr").first()).containsText("#" + transport);
    }

    private void handOver() {
        callTaker.page().navigate("/handover/handover.xhtml");
        enter(callTaker.live().find("#centre-entry"), CENTRE_NEWS);
        assertThat(callTaker.find("#centre-log")).containsText(CENTRE_NEWS);
        Staff relief = Staff.hired("dispatcher");
        Page page = signIn(relief.username(), Staff.PASSWORD);
        showServerTimers(page);
        DispatcherConsole third = DispatcherConsole.at(page);

        third.leaveBy("Alt+b", "board.xhtml");
        page.mouse().move(0, 0);
        assertThat(row(page, comesBack)).containsText("Overdue: It was held until", AFTER_THE_HOLD);
        assertThat(row(page, comesBack).locator(".state")).hasText("Waiting");
        assertThat(third.find("#attention-count")).containsText("overdue");
        assertThat(third.find("#all-calls .notice")).isInViewport();
        assertThat(third.find("#open-requests .task").first()).isInViewport();
        assertThat(Screen.incidents(page)).hasSize(20).endsWith(held, finished);
        assertThat(Screen.incidents(page).subList(0, 4)).contains(fire);
        assertThat(Screen.incidentsWhollyInView(page))
                .hasSizeGreaterThanOrEqualTo(12)
                .contains(fire, comesBack);
        look(page, "shift-change-board");

        page.navigate("/handover/handover.xhtml");
        third.live();
        assertThat(third.find("#open")).containsText(APARTMENTS);
        for (String owed : List.of("Kenwood was held until", "water is shut off", "Strike team", "flat tire")) {
            assertThat(third.find("#owed")).containsText(owed);
        }
        assertThat(third.find("#centre-log")).containsText(CENTRE_NEWS);
        look(page, "shift-change-handover");
        acknowledge(third);

        assertThat(callTaker.find("#last-handover")).containsText(relief.username() + " took over");
        assertThat(Shift.dispatcher().get("/handover").ok().at("/last/stood").toString())
                .contains("#" + fire + " STRUC", "#" + burn + " CONTROL");
    }

    /** A timer that ran out while the sheet was read is news, which is shown and asks for another press. */
    private static void acknowledge(DispatcherConsole seat) {
        Locator answer = seat.find("#acknowledgement");
        seat.find("#acknowledge").click();
        assertThat(answer).containsText(Pattern.compile("You have taken over|New since"));
        if (answer.textContent().contains("New since")) {
            seat.find("#acknowledge").click();
        }
        assertThat(answer).containsText("You have taken over");
    }
}

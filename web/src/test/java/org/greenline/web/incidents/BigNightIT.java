package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.DispatcherConsole.enter;
import static org.greenline.web.incidents.NightRecords.unspaced;
import static org.greenline.web.incidents.Screen.row;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.web.allcall.AllCalls;
import org.greenline.web.casualties.Casualties;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A fifth-alarm wildfire, an all-call and a bus crash at once: two dispatchers, and a liaison on a phone. */
class BigNightIT extends BrowserTest {
    private static final String VISITOR = "XMR2140A";
    private static final String MAYDAY = "burned over at the water tank";

    /** No other test has an MCI there, so its figures are this night's alone. */
    private static final String CRASH_FIGURES = "/records/statistics?type=MCI&area=CLD";

    private DispatcherConsole fireDesk;
    private DispatcherConsole crashDesk;
    private Page phone;

    private long fire;
    private long crash;
    private String allCall;
    private List<String> ambulances;

    @AfterEach
    void leaveTheCentreAsItWas() {
        Casualties.clear();
        if (Shift.statusOf("E7568").equals("OUT_OF_SERVICE")) {
            Shift.command("E7568 available");
        }
    }

    @Test
    void theNightIsWorkedAndItsRecordsAgreeWithTheLog() {
        int incidentsBefore = figures("/records/statistics").get("incidents").asInt();
        assertThat(figures(CRASH_FIGURES).get("incidents").asInt()).isZero();
        fireDesk = DispatcherConsole.at(signIn("supervisor"));
        crashDesk = DispatcherConsole.at(signIn("dispatcher"));
        phone = signIn("liaison");
        phone.setViewportSize(390, 844);

        takeTheFire();
        sendTheAllCall();
        strikeFiveAlarms();
        takeTheBusCrash();
        bringInOutsideHelp();
        answerAMaydayWithARollCall();
        transportThePatients();
        standDown();

        theRecordsAgreeWithTheLog();
        theStatisticsAgreeWithTheLog();
        assertThat(figures("/records/statistics").get("incidents").asInt())
                .as("the staging event is no incident")
                .isEqualTo(incidentsBefore + 2);
    }

    private void takeTheFire() {
        fireDesk.leaveBy("Alt+n", "call.xhtml");
        fireDesk.type("brush fire running up the hill\tGlen Ellen");
        fireDesk.find("[id='call:eventType_input']").fill("VEG");
        fire = fireDesk.dispatch("VEG");
        fireDesk.say("#" + fire + " name Ridge Fire");
        fireDesk.say("#" + fire + " cmd Control 4");
        fireDesk.say("#" + fire + " staging Hanna Boys Center");
        String first = String.join(" ", Shift.unitsOn(fire));
        fireDesk.say(first + " enroute");
        fireDesk.say(first + " onscene");
        fireDesk.say(first + " div A");

        assertThat(row(crashBoard(), fire)).containsText("Ridge Fire: Glen Ellen");
    }

    private void sendTheAllCall() {
        phone.locator("#TF9").scrollIntoViewIfNeeded();
        allCall = AllCalls.send(fire, 7);
        Locator news = phone.locator("#news a").first();
        assertThat(news).containsText("2 to answer");
        assertThat(news).isInViewport();
        news.click();
        phone.getByLabel("Confirm E7564").click();
        phone.getByLabel("Confirm E7568").click();
        assertThat(phone.locator("#requests [data-unit=E7568]")).containsText("Confirmed");

        Api.as("supervisor")
                .post(allCall + "/staging-event", Map.of("channel", "Control 3"))
                .ok();
        assertThat(phone.locator("#requests .orders").first()).containsText("Status on Control 3.");
        crashDesk.say("E7568 oos broken pump");
        assertThat(crashDesk.find("#all-calls")).containsText("Gaps: 1");
        assertThat(phone.locator("#requests .vacancies").first()).containsText("E7568");
        crashDesk.say("E7580 substitute for E7568");
        crashDesk.say("TF7 enroute");
        crashDesk.say("TF7 staged");
        crashDesk.say("#" + fire + " allcall assign E7564, E1 to Structure Group");
        look(phone, "big-night-liaison");
    }

    private void strikeFiveAlarms() {
        int firstAlarm = Shift.logged(fire, "Dispatched ").get(0).split(", ", -1).length;
        int before = Shift.unitsOn(fire).size();
        for (int alarm = 2; alarm <= 5; alarm++) {
            fireDesk.say("#" + fire + " alarm " + alarm);
        }
        List<String> added = Shift.unitsOn(fire).stream().skip(before).toList();
        assertThat(added).hasSize(4 * firstAlarm);
        fireDesk.say(String.join(" ", added) + " enroute");
        fireDesk.say(String.join(" ", added.subList(0, 10)) + " onscene");
        fireDesk.say(String.join(" ", added.subList(0, 5)) + " div zulu");
        fireDesk.say(String.join(" ", added.subList(5, 10)) + " group structure");

        assertThat(fireDesk.find(".assigned .division"))
                .containsText(new String[] {"Division A", "Division Z", "Structure Group", "No division"});
    }

    private void takeTheBusCrash() {
        crashDesk.leaveBy("Alt+n", "call.xhtml");
        crashDesk.type("bus rolled over, twenty people hurt\tCloverdale");
        crashDesk.find("[id='call:eventType_input']").fill("MCI");
        crash = crashDesk.dispatch("MCI");
        List<String> units = Shift.unitsOn(crash);
        ambulances = units.stream().filter(unit -> unit.startsWith("MEDIC")).toList();
        for (String unit : units) {
            crashDesk.say(unit + " enroute");
        }
        crashDesk.say(String.join(" ", units) + " onscene");

        assertThat(crashDesk.say("#" + crash + " patients 5 total 8 immediate 12 delayed"))
                .contains("does not add up");
        crashDesk.say("#" + crash + " patients 22 total 2 deceased");
        assertThat(crashDesk.find("#patients-on-scene")).containsText("20 still on scene");
    }

    private void bringInOutsideHelp() {
        assertThat(fireDesk.say("#" + fire + " send E1580")).containsIgnoringCase("agreed");
        fireDesk.say("#" + fire + " order E-12 1 engine strike team from Region II");
        fireDesk.say("#" + fire + " order E-12 promised " + VISITOR + " eta 45 min");
        assertThat(fireDesk.find("#aid-orders")).containsText(VISITOR);

        fireDesk.say("#" + fire + " visitor " + VISITOR + " from Marin");
        fireDesk.say(VISITOR + " staged");
        fireDesk.say(VISITOR + " onscene");
        fireDesk.say(VISITOR + " div Z");
        assertThat(fireDesk.find("#aid-visitors")).containsText("E-12");
    }

    private void answerAMaydayWithARollCall() {
        enter(crashDesk.note(), "");
        crashDesk.type("half a note");
        fireDesk.command("Portable 1A mayday " + MAYDAY);

        for (DispatcherConsole seat : List.of(fireDesk, crashDesk)) {
            Locator banner = seat.find("#maydays .mayday");
            assertThat(banner)
                    .containsText(
                            Pattern.compile("MAYDAY Portable 1A.*Ridge Fire.*Glen Ellen.*Structure Group.*" + MAYDAY));
            assertThat(banner).isInViewport();
            assertThat(seat.page()).hasTitle(Pattern.compile("^MAYDAY Portable 1A"));
        }
        crashDesk.press("Shift+F1");
        crashDesk.type(", finished");
        assertThat(crashDesk.note()).hasValue("half a note, finished");
        assertThat(crashDesk.find("#maydays .silence")).isHidden();
        assertThat(fireDesk.find("#maydays .silence")).isVisible();
        assertThat(phone.locator("body")).not().containsText(MAYDAY);

        fireDesk.say("#" + fire + " par");
        int asked = Shift.unitsOn(fire).size();
        assertThat(fireDesk.find("#roll-call .asked")).hasCount(asked);
        fireDesk.find("#roll-call button.division").first().click();
        fireDesk.find("#par-" + VISITOR).click();
        assertThat(fireDesk.find("#roll-call .PAR").last()).containsText(VISITOR);
        crashDesk.say("E1 no par one missing");
        assertThat(fireDesk.find("#par-E1")).containsClass("NO_PAR");
        look(fireDesk.page(), "big-night-mayday");

        crashDesk.say("#" + fire + " par "
                + String.join(
                        " ",
                        Shift.unitsOn(fire).stream()
                                .filter(unit -> !unit.equals("E1"))
                                .toList()));
        assertThat(fireDesk.find("#roll-call h2")).containsText("1 of " + asked + " not accounted for");
        assertThat(fireDesk.say("end mayday Portable 1A walked out")).contains("Would end the mayday from Portable 1A");
        fireDesk.find("#par-E1").click();
        assertThat(fireDesk.undone().first()).containsText("E1 has said NO PAR.");
        fireDesk.awaitEffect();
        fireDesk.button("Do it").first().click();
        assertThat(crashDesk.find("#maydays .mayday")).hasCount(0);
        assertThat(fireDesk.find("#last-roll-call")).containsText(asked + " had PAR");
        look(fireDesk.page(), "big-night-fire");
    }

    private void transportThePatients() {
        fireDesk.say("diversion Memorial on CT down");
        fireDesk.say("beds Sutter 2 immediate 4 delayed");
        assertThat(crashDesk.say(ambulances.get(0) + " transporting 2 immediate to Sutter"))
                .isEmpty();
        assertThat(crashDesk.say(ambulances.get(1) + " transporting 1 immediate to Memorial"))
                .contains("Memorial is on diversion");
        crashDesk.say("#" + crash + " patients released 12 delayed to Kaiser by bus");
        assertThat(crashDesk.find("#patients-on-scene")).containsText("5 still on scene: 5 immediate");
        look(crashDesk.page(), "big-night-crash");

        crashDesk.page().navigate("/handover/handover.xhtml");
        assertThat(crashDesk.live().find("#concerns"))
                .containsText(Pattern.compile("5 still on scene[\\s\\S]*Memorial is on diversion"));
        look(crashBoard(), "big-night-board");

        crashDesk.say(ambulances.get(0) + " onscene");
        assertThat(crashDesk.say(ambulances.get(0) + " transporting 5 immediate to Sutter"))
                .contains("Sutter");
        crashDesk.say(ambulances.get(0) + " " + ambulances.get(1) + " clear");
        crashDesk.say("#" + crash + " close");
    }

    private void standDown() {
        fireDesk.say("#" + fire + " forward progress stopped");
        Api.as("supervisor").post(allCall + "/stand-down", "").ok();
        Locator notice = phone.locator("#requests section").first();
        assertThat(notice.locator("[data-was=E7564]")).containsText("Stays until released");
        assertThat(notice.locator("[data-was=E7580]")).containsText(Pattern.compile("Released\\s+By supervisor"));

        fireDesk.say("#" + fire + " close contained");
        assertThat(Shift.texts(Shift.dispatcher().get("/units").ok(), "designator"))
                .doesNotContain(VISITOR);
        assertThat(Shift.dispatcher().get("/incidents").ok()).isEmpty();
    }

    private void theRecordsAgreeWithTheLog() {
        NightRecords ofFire = new NightRecords(fireDesk.page(), fire);
        NightRecords ofCrash = new NightRecords(fireDesk.page(), crash);
        for (NightRecords records : List.of(ofFire, ofCrash)) {
            String record = records.printed("record.pdf");
            assertThat(Shift.log(records.incident()))
                    .allSatisfy(line -> assertThat(record).contains(unspaced(line)));
        }
        assertThat(ofFire.printed("record.pdf")).contains("RidgeFire");
        for (String words : List.of("ridge+fire", "mayday+burned")) {
            assertThat(Shift.texts(
                            Shift.dispatcher().get("/records?q=" + words).ok().get("incidents"), "id"))
                    .contains(String.valueOf(fire));
        }
        assertThat(ofCrash.printed("record.pdf")).contains(unspaced(Casualties.onScene(crash)));

        String checkIns = ofFire.printed("ics-211.pdf");
        assertThat(checkIns).contains("RidgeFire", "E-12", "Marin");
        assertThat(checkIns.substring(checkIns.indexOf(VISITOR)))
                .contains(clock(ofFire.loggedAt("STATUS", VISITOR, "Staged").orElseThrow()));
        assertThat(checkIns).contains("E7564", "E7580").doesNotContain("E7568");

        String activity = ofFire.printed("ics-214.pdf?unit=E1");
        assertThat(ofFire.log("MAYDAY"))
                .hasSize(2)
                .allSatisfy(line ->
                        assertThat(activity).contains(unspaced(line.get("text").asString())));
        assertThat(activity).contains("NOPAR");
    }

    private void theStatisticsAgreeWithTheLog() {
        NightRecords records = new NightRecords(fireDesk.page(), crash);
        List<String> sent = records.log("STATUS").stream()
                .map(line -> line.get("text").asString())
                .filter(text -> text.contains("En route"))
                .map(text -> text.split("[: ]", 2)[0])
                .toList();
        Instant dispatched = records.loggedAt("DISPATCH", sent.get(0), "").orElseThrow();
        List<Long> turnouts = sent.stream()
                .map(unit -> seconds(
                        dispatched, records.loggedAt("STATUS", unit, "En route").orElseThrow()))
                .sorted()
                .toList();

        JsonNode figures = figures(CRASH_FIGURES);
        assertThat(figures.get("responses").asInt()).isEqualTo(sent.size());
        assertThat(figures.at("/turnout/median").asLong()).isEqualTo(turnouts.get((turnouts.size() - 1) / 2));
        assertThat(figures.at("/turnout/p90").asLong()).isEqualTo(turnouts.get((turnouts.size() * 9 + 9) / 10 - 1));
        assertThat(figures.at("/response/median").asLong())
                .isGreaterThanOrEqualTo(seconds(
                        dispatched,
                        records.loggedAt("STATUS", sent.get(0), "On scene").orElseThrow()));

        fireDesk.page().navigate("/review/statistics.xhtml");
        assertThat(fireDesk.find("main")).containsText("Visiting units");
        look(fireDesk.page(), "big-night-statistics");
    }

    private Page crashBoard() {
        crashDesk.leaveBy("Alt+b", "board.xhtml");
        return crashDesk.page();
    }

    private String clock(Instant at) {
        return DateTimeFormatter.ofPattern("HH:mm")
                .format(at.atZone(ZoneId.of(fireDesk.find("#live").getAttribute("data-zone"))));
    }

    /** Rounded up, as the statistics are. */
    private static long seconds(Instant from, Instant to) {
        return Duration.between(from, to).plusNanos(999_999_999).toSeconds();
    }

    private static JsonNode figures(String route) {
        return Api.as("supervisor").get(route).ok();
    }
}

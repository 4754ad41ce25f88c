package org.greenline.web.allcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.allcall.AllCalls.SITE;
import static org.greenline.web.allcall.AllCalls.notice;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.tasksOn;
import static org.greenline.web.incidents.Shift.texts;
import static org.greenline.web.incidents.Shift.unitsOn;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A unit's pages, its tasks and its liaison's screen agree on where it goes, and on its channel. */
class AllCallOrdersIT extends ApiTest {
    private long fire;
    private String call;

    @BeforeEach
    void callTaskForceSeven() {
        fire = Shift.open("VEG", "Glen Ellen");
        command("#" + fire + " cmd Control 2");
        call = AllCalls.send(fire, 7);
        command("E7564 enroute");
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private long openStagingEvent() {
        return Api.as("supervisor")
                .post(call + "/staging-event", Map.of("channel", "Control 4"))
                .ok()
                .at("/stagingEvent/id")
                .asLong();
    }

    private List<String> pages() {
        return texts(dispatcher().get(call).ok().get("pages"), "text");
    }

    private String lastPage() {
        return pages().get(pages().size() - 1);
    }

    private List<String> channels() {
        return texts(notice(call).get("requests"), "channel");
    }

    private List<String> struck() {
        return notice(call)
                .at("/waves/0/passages")
                .valueStream()
                .filter(it -> it.get("outdated").asBoolean())
                .map(it -> it.get("text").asString())
                .toList();
    }

    private static List<String> toTell(String unit, long incident) {
        return tasksOn(incident).stream()
                .filter(it -> it.startsWith("Tell") && it.contains(unit))
                .toList();
    }

    @Test
    void aStagingEventIsPagedAndClosingItGivesItsUnitsBackToTheIncident() {
        command("#" + fire + " tac Tac 5");
        long event = openStagingEvent();
        assertThat(lastPage()).contains("Status on Control 4. Leave Control 2.", SITE, "E7564");
        assertThat(channels()).containsExactly("Control 4", "Control 4");
        assertThat(struck()).containsExactly("Status on Control 2.");
        assertThat(toTell("E7564", fire)).isEmpty();

        command("E2 clear");
        assertThat(dispatcher().get("/all-calls").ok().at("/0/toDo/0").asString())
                .contains("E2 was released");
        assertThat(answerTo("#" + event + " close!"))
                .contains("stands, and its units are back on #" + fire + ", on Control 2.");

        assertThat(unitsOn(fire)).containsExactlyInAnyOrder("BC1", "E211", "E1", "E7564", "E7568");
        assertThat(Shift.statusOf("E7564")).isEqualTo("EN_ROUTE");
        assertThat(pages()).hasSize(3);
        assertThat(lastPage()).contains("Status on Control 2. Leave Control 4.", SITE, "E7564");
        assertThat(channels()).containsExactly("Control 2", "Control 2");
        assertThat(struck()).isEmpty();
        assertThat(toTell("E7564", fire)).containsExactly("Tell E7564, on Control 4: switch to Control 2 now.");
        assertThat(tasksOn(fire)).anyMatch(it -> it.contains("is short: E2 was released"));

        command("#" + event + " reopen");
        command("E3 substitute TF7");
        assertThat(unitsOn(fire)).contains("E3");
        assertThat(lastPage()).contains("Status on Control 2.");

        command("#" + event + " close!");
        assertThat(openStagingEvent()).isEqualTo(event);
        assertThat(unitsOn(event)).hasSize(6);
        assertThat(toTell("E7564", event)).singleElement().asString().contains("Control 4");
        assertThat(toTell("E7564", fire)).isEmpty();
    }

    private void standDown() {
        Api.as("supervisor").post(call + "/stand-down", "").ok();
    }

    private String stage() {
        return AllCalls.unit(dispatcher().get(call).ok(), "E7564").get("stage").asString();
    }

    @Test
    void aUnitThatStaysIsToldAndPagedItsChannelAndIsStillAskedAbout() {
        openStagingEvent();
        command("E7564 onscene");
        standDown();
        assertThat(lastPage()).contains("Staying until released: E7564. Status on Control 2.");
        assertThat(tasksOn(fire))
                .contains("Tell E7564, on Control 4: switch to Control 2 now.")
                .anyMatch(it -> it.startsWith("E7564 is on scene, but was never assigned"));
        command("E7564 clear");
        assertThat(tasksOn(fire)).noneMatch(it -> it.contains("E7564"));
    }

    @Test
    void aSwitchNamesTheChannelThatEachIsOnAndOutlivesTheStandDownForThoseThatStay() {
        long event = openStagingEvent();
        command("E7568, E1 enroute");
        command("#" + event + " move E1 to Control 5");
        command("#" + event + " close!");
        assertThat(tasksOn(fire).toString()).contains("E1, on Control 5");
        command("E7564 onscene");
        standDown();
        assertThat(tasksOn(fire))
                .filteredOn(it -> it.contains("switch to"))
                .containsExactly("Tell E7564, on Control 4: switch to Control 2 now.");
    }

    @Test
    void whetherAUnitIsAtWorkIsAskedUntilItIsAnswered() {
        long event = openStagingEvent();
        String line = "#" + fire + " allcall assign E7564";
        command("E7564 onscene");
        assertThat(stage()).isEqualTo("ON_SCENE");
        command("#" + fire + " allcall staging Sonoma Raceway!");
        assertThat(lastPage()).contains("E7564");
        assertThat(toTell("E7564", fire)).anyMatch(it -> it.contains("Report to Sonoma Raceway"));
        assertThat(tasksOn(event)).anyMatch(it -> it.contains(line));
        command("#" + event + " close!");
        assertThat(stage()).isEqualTo("ON_SCENE");
        assertThat(tasksOn(fire)).anyMatch(it -> it.contains(line));
        command("E7564 staged");
        assertThat(tasksOn(fire)).noneMatch(it -> it.contains(line));
        command("E7564 onscene");
        assertThat(stage()).isEqualTo("ASSIGNED");
    }

    @Test
    void aUnitThatAnUndoBringsBackIsGivenTheStagingEventsChannel() {
        command("E7568 enroute");
        command("E7568 clear");
        long event = openStagingEvent();
        command("E7568 undo!");
        assertThat(lastPage()).contains("NOT CANCELLED: E7568", "Status on Control 4.");
        assertThat(toTell("E7568", fire)).anyMatch(it -> it.contains("Control 4"));
        command("#" + fire + " allcall assign E7564");
        command("E7564 undo!");
        assertThat(lastPage()).contains("new orders for E7564", "Status on Control 4.");
        assertThat(channels()).containsExactly("Control 4", "Control 4");
        command("#" + event + " close!");
        assertThat(channels()).containsExactly("Control 2", "Control 2");
        assertThat(toTell("E7568", fire))
                .noneMatch(it -> it.contains("command on Control 4"))
                .anyMatch(it -> it.contains("on Control 4: switch to Control 2"));
    }

    @Test
    void aNewChannelIsPagedToThoseWhoseChannelItIs() {
        command("#" + fire + " cmd Control 3");
        assertThat(lastPage()).contains("Status on Control 3. Leave Control 2.");

        long event = openStagingEvent();
        command("#" + fire + " cmd Control 1");
        assertThat(pages()).hasSize(3);

        command("#" + event + " move E7564 to Control 5");
        assertThat(lastPage()).contains("new orders for E7564.", SITE, "Status on Control 5.");
        assertThat(channels()).containsExactly("Control 5", "Control 4");

        dispatcher()
                .post(call + "/progress", Map.of("units", List.of("E7564"), "stage", "ASSIGNED"))
                .ok();
        assertThat(channels()).containsExactly("Control 1", "Control 4");
        assertThat(toTell("E7564", fire)).containsExactly("Tell E7564: command on Control 1.");
        assertThat(toTell("E7564", event)).isEmpty();
    }

    @Test
    void theIncidentsOwnStagingAreaIsNotToldToTheAllCallsUnits() {
        command("#" + fire + " send E3");
        command("#" + fire + " staging Spring Lake!");
        command("#" + fire + " tac Tac 5");

        assertThat(toTell("E3", fire)).singleElement().asString().contains("Spring Lake");
        assertThat(toTell("E7564", fire))
                .singleElement()
                .asString()
                .contains(SITE)
                .doesNotContain("Spring Lake");
        assertThat(pages()).hasSize(1);
    }

    @Test
    void movingStagingIsPagedAndToldAndTheStagingEventGoesWithIt() {
        long event = openStagingEvent();
        assertThat(refusalOf("#" + event + " staging Sonoma Raceway!", 409))
                .contains("#" + fire + " allcall staging Sonoma Raceway");
        dispatcher()
                .post("/incidents/" + event + "/location", Map.of("text", "Sonoma Raceway"))
                .expect(409);
        dispatcher().post(call + "/staging", Map.of("site", " ")).expect(422);

        command("#" + fire + " allcall staging sonoma raceway!");
        dispatcher().post(call + "/staging", Map.of("site", "Sonoma Raceway")).ok();

        assertThat(pages()).hasSize(3);
        assertThat(lastPage())
                .contains("Report to Sonoma Raceway Staging.", "Status on Control 4.")
                .doesNotContain(SITE);
        assertThat(notice(call).at("/staging/site").asString()).isEqualTo("Sonoma Raceway");
        assertThat(struck())
                .containsExactly("Report to " + SITE + " Staging, 15000 Arnold Dr.", "Status on Control 2.");
        assertThat(Shift.read(event).at("/location/text").asString()).isEqualTo("Sonoma Raceway Staging");
        assertThat(toTell("E7564", event)).singleElement().asString().contains("Sonoma Raceway");
        assertThat(toTell("E7564", fire)).singleElement().asString().contains("Report to Sonoma Raceway");
    }

    @Test
    void aUnitThatGoesToWorkFromTheStagingEventIsBroughtToTheIncident() {
        long event = openStagingEvent();
        String line = "#" + fire + " allcall assign E7564";
        assertThat(refusalOf("E7564 divert #" + fire + "!", 409)).contains(line);

        assertThat(answerTo("E7564 onscene")).contains("still on the staging event", line);
        command("E7564 staged");
        assertThat(tasksOn(event)).noneMatch(it -> it.contains(line));
        command("E7564 onscene");
        assertThat(tasksOn(event)).filteredOn(it -> it.contains(line)).hasSize(1);

        assertThat(answerTo(line + " to Division A")).isEqualTo("Assigned E7564 to Division A.");
        assertThat(unitsOn(fire)).containsExactly("E7564");
        assertThat(channels()).containsExactly("Control 2", "Control 4");
        assertThat(tasksOn(event)).noneMatch(it -> it.contains(line));
        command("E7564 clear");
        assertThat(notice(call).get("gaps")).isEmpty();
    }
}

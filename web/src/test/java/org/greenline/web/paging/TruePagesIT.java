package org.greenline.web.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.paging.PageReceiver.awaitNewest;
import static org.greenline.web.paging.PageReceiver.awaitSettled;
import static org.greenline.web.paging.SampleChannel.admin;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.PageReceiver.Behaviour;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a receiver gets when things change while its pages wait. */
class TruePagesIT extends ApiTest {

    private static final String CREW = "crew";

    private PageReceiver receiver;
    private String crew;

    @BeforeEach
    void listTheCrew() throws IOException {
        receiver = new PageReceiver();
        crew = receiver.channel.listForEverything("UNIT", "E8480", CREW);
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        receiver.close();
    }

    @Test
    void afterAnOutageTheCrewGetsOnlyItsPresentCallAtItsPresentPlace() {
        receiver.always(Behaviour.IS_DOWN);
        long first = open("MED", "12 Oak St, Sebastopol", "E8480");
        awaitNewest(first, "state", "RETRYING");
        command("#" + first + " close");
        long second = open("SER-PA", "3 Elm St, Graton", "E8480");
        post(second, "location", Map.of("text", "30 Elm St, Graton"));
        post(second, "type", Map.of("eventType", "STRUC"));
        post(second, "calls", Map.of("narrative", "flames from the roof"));
        command("#" + second + " cmd Control 3");

        receiver.comeBack();
        awaitSettled(first, second);

        assertThat(receiver.pagesAt(CREW)).singleElement().satisfies(page -> {
            assertThat(page.get("incident").asLong()).isEqualTo(second);
            assertThat(page.get("headline").asString()).startsWith("STRUC");
            assertThat(page.get("location").asString()).isEqualTo("30 Elm St, Graton");
            assertThat(page.get("narrative").asString()).isEqualTo("flames from the roof");
            assertThat(page.get("text").asString()).contains("Control 3").doesNotContain("Code 2");
        });
        assertThat(Shift.logged(first, "is withdrawn")).first().asString().contains("E8480", "its incident is closed");
        assertThat(dispatcher().get("/pages/status").ok().get("trouble")).isEmpty();
    }

    @Test
    void aCrewIsCancelledOnlyWhenItIsToStopAndNeverWhenItIsDivertedOrMerged() {
        long first = open("SER-PA", "12 Oak St, Sebastopol", "E8480");
        long second = open("MED", "3 Elm St, Graton");
        long third = open("MED", "5 Elm St, Graton");
        awaitSettled(first);

        for (String line : List.of(
                "E8480 divert #" + second,
                "#" + second + " merge #" + third,
                "E8480 cancel",
                "E8480 undo",
                "E8480 swap E1")) {
            command(line);
            awaitSettled(first, second, third);
        }

        assertThat(receiver.pagesAt(CREW))
                .extracting(page -> page.get("text").asString())
                .satisfiesExactly(
                        text -> assertThat(text).contains("Code 2"),
                        text -> assertThat(text).startsWith("DIVERTED"),
                        text -> assertThat(text).startsWith("MERGED"),
                        text -> assertThat(text).startsWith("E8480 is cancelled"),
                        text -> assertThat(text).startsWith("NOT CANCELLED"),
                        text -> assertThat(text).startsWith("E8480 is cancelled"));
    }

    @Test
    void aCrewThatHadTheFirstCallIsCancelledBeforeItGetsTheNext() {
        long first = open("MED", "12 Oak St, Sebastopol", "E8480");
        awaitSettled(first);
        receiver.always(Behaviour.IS_DOWN);
        command("E8480 clear");
        long second = open("VEG", "Graton", "E8480");

        receiver.comeBack();
        awaitSettled(first, second);

        assertThat(said("kind")).containsExactly("DISPATCH", "CANCELLATION", "DISPATCH");
        assertThat(said("headline").get(1)).startsWith("CANCELLED E8480: MED");
        assertThat(said("text").get(1)).endsWith("E8480 is now on #" + second + ".");
    }

    @Test
    void eachChangeIsPagedToThoseWhoTakeItsKindAndSaysFirstWhatChanged() {
        receiver.channel.list("STATION", "GTN 1", "station");
        long id = open("FA-RES", "3 Elm St, Graton", "E8480", "E8380");
        awaitSettled(id);

        for (Runnable act : List.<Runnable>of(
                () -> post(id, "location", Map.of("text", "30 Elm St, Graton")),
                () -> command("#" + id + " type STRUC"),
                () -> command("#" + id + " page wires down in the drive"),
                () -> command("#" + id + " type FA-RES"),
                () -> command("E8480 clear"))) {
            act.run();
            awaitSettled(id);
        }

        assertThat(said("headline"))
                .map(it -> it.split(" ", 2)[0])
                .containsExactly("FA-RES", "MOVED:", "UPGRADED", "UPDATE:", "CANCELLED");
        assertThat(said("text"))
                .endsWith(
                        "Now at 30 Elm St, Graton, not at 3 Elm St, Graton.",
                        "Now STRUC Structure fire, no longer FA-RES.",
                        "wires down in the drive",
                        "E8480 is cancelled from this call. Still assigned: E8380.");
        assertThat(receiver.pagesAt("station"))
                .map(it -> it.get("kind").asString())
                .containsExactly("DISPATCH", "MOVE", "CANCELLATION");
        assertThat(Shift.texts(Shift.read(id).get("tasks"), "text"))
                .contains("Tell E8380, not paged: wires down in the drive");
    }

    @Test
    void aUnitThatArrivedOrWasNeverPagedGetsNoCancellation() {
        long id = open("MED", "Graton", "E8480", "E8380");
        awaitSettled(id);

        command("E8480 onscene");
        assertThat(answerTo("#" + id + " close")).doesNotContain("by radio");
        awaitSettled(id);

        assertThat(said("kind")).containsExactly("DISPATCH");
    }

    @Test
    void aPageWhoseAnswerWasLostIsFollowedByItsMoveAndItsCancellation() {
        receiver.always(Behaviour.LOSES_THE_ANSWER);
        long id = open("MED", "3 Elm St, Graton", "E8480");
        awaitNewest(id, "state", "RETRYING");
        receiver.always(Behaviour.IS_DOWN);
        post(id, "location", Map.of("text", "30 Elm St, Graton"));
        receiver.comeBack();
        awaitSettled(id);

        command("#" + id + " close");
        awaitSettled(id);

        assertThat(said("location")).containsExactly("3 Elm St, Graton", "30 Elm St, Graton", "30 Elm St, Graton");
        assertThat(said("kind")).containsExactly("DISPATCH", "MOVE", "CANCELLATION");
    }

    @Test
    void aCallersWordsGoInAnUpdateOnlyToThoseWhoGetThemAndNeverOnceStruck() {
        admin().post(
                        receiver.channel.route() + "/recipients",
                        Map.of("audience", "AGENCY", "subject", "GTN", "address", "office", "kinds", List.of("UPDATE")))
                .expect(201);
        long id = open("MED", "Graton", "E8480");
        post(id, "calls", Map.of("narrative", "dog in the yard"));
        dispatcher().post("/pages", Map.of("incident", id)).ok();
        awaitSettled(id);

        receiver.always(Behaviour.IS_DOWN);
        post(id, "calls", Map.of("narrative", "meant for another call"));
        command("#" + id + " page");
        JsonNode wrong = dispatcher()
                .get("/incidents/" + id + "/log")
                .ok()
                .valueStream()
                .filter(line -> line.get("text").asString().contains("meant for another"))
                .findFirst()
                .orElseThrow();
        post(id, "log/" + wrong.get("id") + "/correction", Map.of());
        receiver.comeBack();
        awaitSettled(id);

        assertThat(said("kind")).containsExactly("DISPATCH", "UPDATE");
        assertThat(said("narrative")).endsWith("dog in the yard");
        assertThat(receiver.pagesAt("office"))
                .singleElement()
                .asString()
                .contains("Ask dispatch")
                .doesNotContain("dog");
        assertThat(PageReceiver.pages(id).toString()).doesNotContain("dog in");
    }

    @Test
    void aRemovedAddressGetsNoRetryAndResendGoesToTheCorrectedOne() {
        receiver.always(Behaviour.IS_DOWN);
        long id = open("MED", "Graton", "E8480");
        awaitNewest(id, "state", "RETRYING");
        admin().send("DELETE", crew, "").expect(204);
        receiver.comeBack();
        String resend = "/pages/" + awaitNewest(id, "state", "FAILED").get("id") + "/resend";
        assertThat(dispatcher().post(resend, "").expect(409).toString()).contains("no longer listed");

        receiver.channel.list("UNIT", "E8480", "corrected");
        dispatcher().post(resend, "").ok();
        awaitSettled(id);

        assertThat(receiver.pagesAt(CREW)).isEmpty();
        assertThat(receiver.pagesAt("corrected")).hasSize(1);
        assertThat(PageReceiver.pages(id).findValuesAsString("state")).containsExactly("WITHDRAWN", "SENT");
    }

    @Test
    void aWaitingPageFollowsAChangedListingByItself() {
        receiver.always(Behaviour.IS_DOWN);
        Map<String, Object> call = Shift.incident("MED", "Graton", "E8480");
        call.put("narrative", "chest pain");
        long id = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
        awaitNewest(id, "state", "RETRYING");

        admin().send("PUT", crew, Map.of("audience", "UNIT", "subject", "E8480", "address", "corrected"))
                .ok();
        receiver.comeBack();
        awaitNewest(id, "state", "SENT");

        assertThat(receiver.bodies())
                .singleElement()
                .asString()
                .contains("corrected")
                .doesNotContain("chest pain");
    }

    @Test
    void aTeamThatWasToReportToTheIncidentIsSentToWhereItIsNow() {
        receiver.channel.list("EVERY_PAGE", "Duty", "duty");
        receiver.always(Behaviour.IS_DOWN);
        long id = open("VEG", "Sebastopol");
        post(id, "strike-teams", Map.of("type", "C", "need", "IMMEDIATE", "formAtScene", true));
        post(id, "location", Map.of("text", "Occidental"));

        receiver.comeBack();
        awaitSettled(id);

        assertThat(receiver.pagesAt("duty"))
                .singleElement()
                .asString()
                .contains("report to Occidental")
                .doesNotContain("Sebastopol");
    }

    @Test
    void anAdvanceNoticeReachesWhoeverGetsDispatchesAndOnlyTheLatestOneGoes() {
        receiver.always(Behaviour.IS_DOWN);
        long id = open("VEG", "Sebastopol");
        command("#" + id + " tf 2 engines in 12 hours page E8480!");
        command("#" + id + " staging Test Field");

        receiver.comeBack();
        awaitSettled(id);

        assertThat(receiver.pagesAt(CREW))
                .singleElement()
                .asString()
                .contains("NOT A DISPATCH", "report to Test Field");
    }

    @Test
    void aDispatchThatWaitsGivesAMovedUnitItsOwnChannel() {
        receiver.always(Behaviour.IS_DOWN);
        long id = open("VEG", "Sebastopol", "E8480");
        command("#" + id + " cmd Control 2");
        command("#" + id + " move E8480 to Control 4");

        receiver.comeBack();
        awaitSettled(id);

        assertThat(receiver.pagesAt(CREW))
                .singleElement()
                .asString()
                .contains("command on Control 4")
                .doesNotContain("Control 2");
    }

    @Test
    void aCancellationGoesToTheAddressThatHasReplacedThePagedOne() {
        long id = open("MED", "Graton", "E8480");
        awaitSettled(id);
        admin().send("PUT", crew, SampleChannel.everything("UNIT", "E8480", "corrected"))
                .ok();

        command("#" + id + " close");
        awaitSettled(id);

        assertThat(receiver.pagesAt("corrected")).singleElement().asString().contains("CANCELLED E8480");
    }

    @Test
    void aCrewThatWasSentByRadioIsToBeCancelledByRadio() {
        receiver.always(Behaviour.REFUSES);
        long id = open("MED", "Graton", "E8480", "E8380");
        command("dismiss " + awaitNewest(id, "state", "FAILED").get("id"));
        receiver.always(Behaviour.ACCEPTS);
        command("E8480 E8380 enroute");

        command("E8480 clear");

        assertThat(Shift.texts(Shift.read(id).get("tasks"), "text"))
                .singleElement()
                .asString()
                .startsWith("Tell E8480 by radio");
        assertThat(answerTo("#" + id + " close")).contains("Tell those on the way: E8380");
        assertThat(receiver.bodies()).isEmpty();
    }

    @Test
    void theLogDoesNotSayThatAnUnansweredPageWasNotSent() {
        receiver.always(Behaviour.LOSES_THE_ANSWER);
        long id = open("MED", "Graton", "E8480");
        awaitNewest(id, "state", "RETRYING");
        command("#" + id + " close");

        await().atMost(Duration.ofMinutes(1))
                .until(() -> !Shift.logged(id, "is withdrawn").isEmpty());

        assertThat(Shift.logged(id, "is withdrawn")).singleElement().asString().contains("may have reached E8480");
    }

    @Test
    void aChannelThatIsSwitchedOffIsNamedToTheConsoles() {
        admin().send("PUT", receiver.channel.route(), receiver.channel.with("enabled", false))
                .ok();

        assertThat(dispatcher().get("/pages/status").ok().at("/switchedOff/0").asString())
                .startsWith("WEBHOOK");
    }

    @Test
    void aCrewThatHasItsDispatchAndCanGetNoCancellationIsToBeToldByRadio() {
        String other = receiver.channel.listForEverything("UNIT", "E8380", "other");
        long id = open("MED", "Graton", "E8480", "E8380");
        awaitSettled(id);
        admin().send("DELETE", crew, "").expect(204);
        admin().send("DELETE", other, "").expect(204);

        assertThat(answerTo("E8480 clear")).contains("Tell E8480 by radio");
        assertThat(Shift.texts(Shift.read(id).get("tasks"), "text"))
                .singleElement()
                .asString()
                .startsWith("Tell E8480 by radio");
        assertThat(answerTo("#" + id + " close")).contains("Closed", "Tell E8380 by radio");
    }

    @Test
    void aCancellationNamesThePlaceThatTheCrewWasSentTo() {
        long id = open("MED", "10 Elm St, Graton", "E8480");
        awaitSettled(id);
        receiver.always(Behaviour.IS_DOWN);
        post(id, "location", Map.of("text", "900 Main St, Sebastopol"));
        command("E8480 clear");

        receiver.comeBack();
        awaitSettled(id);

        assertThat(said("text")).last().asString().endsWith("It was paged as at 10 Elm St, Graton.");
    }

    @Test
    void anUpdateSaysWhichCrewsDependOnARecipientOfEveryPage() {
        admin().post(
                        receiver.channel.route() + "/recipients",
                        Map.of(
                                "audience",
                                "EVERY_PAGE",
                                "name",
                                "Office log",
                                "address",
                                "log",
                                "kinds",
                                List.of("UPDATE")))
                .expect(201);
        long id = open("MED", "Graton", "E8480", "E8380");

        assertThat(answerTo("#" + id + " page dog loose")).endsWith("It reaches E8380 only through Office log.");
    }

    private static String answerTo(String line) {
        return dispatcher()
                .post("/radio/commands", Map.of("command", line))
                .ok()
                .get("confirmation")
                .asString();
    }

    private List<String> said(String field) {
        return receiver.pagesAt(CREW).stream()
                .map(page -> page.get(field).asString())
                .toList();
    }

    private static void post(long id, String act, Object body) {
        dispatcher().post("/incidents/" + id + "/" + act, body).ok();
    }
}

package org.greenline.web.paging;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.texts;
import static org.greenline.web.paging.SampleChannel.admin;

import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class PagingRoutesIT extends ApiTest {
    @RegisterExtension
    static final WireMockExtension TONES = WireMockExtension.newInstance()
            .options(options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void withNothingSetUpAPageStaysInTheInbox() {
        JsonNode page = pages(dispatch()).get(0);

        assertThat(page.get("units").toString()).isEqualTo("[\"E8480\"]");
        assertThat(page.get("deliveries")).isEmpty();
        assertThat(pagingStatus().get("leavingTheBuilding").asBoolean()).isFalse();
    }

    @Test
    void aDispatchReachesItsStationAndAgencyAndOnlyCrewsGetTheCallersWords() {
        try (LocalMailServer mail = LocalMailServer.open("CADPAGE")) {
            mail.list("AGENCY", "GTN", "agency@example.test").list("ALL_CALL", "All", "all@example.test");
            admin().post(
                            mail.channel().route() + "/recipients",
                            Map.of(
                                    "audience",
                                    "STATION",
                                    "subject",
                                    "gtn 1",
                                    "address",
                                    "crew@example.test",
                                    "withNarrative",
                                    true))
                    .expect(201);
            Map<String, Object> call = Shift.incident("INV-S", "12 Oak St, Sebastopol", "E8480", "E8380");
            call.put("narrative", "Ann Caller sees smoke\nADDR: 1 Wrong Way");
            long id =
                    dispatcher().post("/incidents", call).expect(201).get("id").asLong();

            assertThat(mail.awaitBody("crew@example.test"))
                    .contains("CALL: INV-S", "CITY: Sebastopol", "ID: " + id, "E8480", "Ann Caller sees smoke")
                    .containsOnlyOnce("ADDR:");
            assertThat(mail.awaitBody("agency@example.test"))
                    .contains("12 Oak St")
                    .doesNotContain("Ann Caller");
            JsonNode page = awaitPage(id, it -> states(it).equals(List.of("SENT", "SENT")));
            assertThat(page.get("unreached").toString()).isEqualTo("[\"E8380\"]");
            assertThat(page.toString()).doesNotContain("Ann Caller");
        }
    }

    @Test
    void struckWordsDoNotGoOutInALaterPage() {
        try (LocalMailServer mail = LocalMailServer.open("EMAIL")) {
            Map<String, Object> crew = Map.of(
                    "audience", "UNIT", "subject", "E8480", "address", "crew@example.test", "withNarrative", true);
            admin().post(mail.channel().route() + "/recipients", crew).expect(201);
            Map<String, Object> call = Shift.incident("INV-S", "12 Oak St, Sebastopol");
            call.put("narrative", "words meant for another call");
            String incident = "/incidents/"
                    + dispatcher().post("/incidents", call).expect(201).get("id");
            dispatcher()
                    .post(incident + "/calls", Map.of("narrative", "smoke behind the barn"))
                    .ok();
            JsonNode wrong = dispatcher()
                    .get(incident + "/log")
                    .ok()
                    .valueStream()
                    .filter(line -> line.get("text").asString().contains("meant for another call"))
                    .findFirst()
                    .orElseThrow();

            dispatcher()
                    .post(incident + "/log/" + wrong.get("id") + "/correction", Map.of())
                    .ok();
            dispatcher()
                    .post(incident + "/dispatches", Map.of("units", List.of("E8480")))
                    .ok();

            assertThat(mail.awaitBody("crew@example.test"))
                    .contains("smoke behind the barn")
                    .doesNotContain("another call");
        }
    }

    @Test
    void aStrikeTeamsPageGivesItsNameAndOrders() {
        try (LocalMailServer mail = LocalMailServer.open("EMAIL").list("EVERY_PAGE", "Duty", "duty@example.test")) {
            long id = Shift.open("VEG", "Sebastopol");
            String team = dispatcher()
                    .post(
                            "/incidents/" + id + "/strike-teams",
                            Map.of("type", "C", "need", "IMMEDIATE", "formAtScene", true))
                    .ok()
                    .get("designator")
                    .asString();

            assertThat(mail.awaitBody("duty@example.test")).contains(team).containsIgnoringCase("form at the scene");
        }
    }

    @Test
    void aSilentChannelHoldsUpNoOtherAndRacingWorkersSendEachPageOnce() throws IOException {
        TONES.stubFor(post(anyUrl()).willReturn(ok()));
        try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                SampleChannel silent = SampleChannel.webhook("http://127.0.0.1:" + mute.getLocalPort());
                SampleChannel sound = tones()) {
            IntStream.range(0, 6).forEach(n -> silent.list("UNIT", "E8480", "silent " + n));
            IntStream.range(0, 12).forEach(n -> sound.list("UNIT", "E8480", "tone " + n));

            JsonNode page = awaitPage(
                    dispatch(), it -> states(it).subList(6, 18).stream().allMatch("SENT"::equals));

            assertThat(states(page).subList(0, 6)).isSubsetOf("SENDING", "QUEUED");
            assertThat(TONES.getAllServeEvents())
                    .map(event -> event.getRequest().getHeader("webhook-id"))
                    .hasSize(12)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aRateLimitIsShownAndWaitedOutAndThenThePageGoesByItself() {
        TONES.stubFor(post(anyUrl()).willReturn(status(429).withHeader("Retry-After", "3")));
        try (SampleChannel channel = tones()) {
            channel.list("UNIT", "E8480", "tone 1");
            long id = dispatch();
            JsonNode limited = awaitPage(id, it -> states(it).contains("RETRYING"));
            assertThat(limited.at("/deliveries/0/problem").asString()).contains("too many requests");
            assertThat(texts(pagingStatus().get("trouble"), "incident")).contains(String.valueOf(id));

            TONES.stubFor(post(anyUrl()).willReturn(ok()));
            JsonNode sent = awaitPage(id, it -> states(it).contains("SENT"));
            assertThat(instant(sent, "/deliveries/0/settledAt"))
                    .isAfterOrEqualTo(instant(limited, "/deliveries/0/nextAttemptAt"))
                    .isAfter(instant(limited, "/postedAt").plusSeconds(3));
            assertThat(texts(pagingStatus().get("trouble"), "incident")).doesNotContain(String.valueOf(id));
        }
    }

    @Test
    void aFailedPageOfAClosedIncidentIsNotResentButCanBeDismissed() {
        TONES.stubFor(post(anyUrl()).willReturn(status(404)));
        try (SampleChannel channel = tones()) {
            channel.list("UNIT", "E8480", "tone 1");
            long id = dispatch();
            String page = "/pages/"
                    + awaitPage(id, it -> states(it).contains("FAILED")).get("id");
            Shift.closeEverything();

            assertThat(dispatcher().post(page + "/resend", "").expect(409).toString())
                    .contains("closed");
            admin().post(page + "/dismiss", "").expect(403);
            assertThat(states(dispatcher().post(page + "/dismiss", "").ok())).containsExactly("DISMISSED");
            dispatcher().post(page + "/dismiss", "").expect(409);
            assertThat(Shift.log(id)).anyMatch(line -> line.contains("was not sent to E8480"));
        }
    }

    @Test
    void aSecretIsNeverGivenBackAndIsNotSentToAnotherServer() {
        try (LocalMailServer mail = LocalMailServer.open("EMAIL")) {
            SampleChannel channel = mail.channel();
            assertThat(admin().get("/paging-channels").ok().toString()).doesNotContain(SampleChannel.SECRET);

            JsonNode refusal = admin().send(
                            "PUT", channel.route(), channel.with("endpoint", "127.0.0.1:" + TONES.getPort()))
                    .expect(422);
            assertThat(refusal.toString()).contains("enter the secret again");

            admin().send("PUT", channel.route(), channel.with("enabled", false)).ok();
            assertThat(admin().post(channel.route() + "/tests", Map.of("address", "test@example.test"))
                            .ok()
                            .get("sent")
                            .asBoolean())
                    .isTrue();
            assertThat(mail.awaitBody("test@example.test")).contains("TEST PAGE");
        }
    }

    @Test
    void aLiaisonReadsNoDispatchAndOnlyAnAdminTouchesChannels() {
        long id = dispatch();
        Api liaison = Api.as("liaison");

        for (String route : List.of("/pages", "/pages?incident=" + id, "/pages/status", "/paging-channels")) {
            liaison.get(route).expect(403);
        }
        liaison.post("/pages/" + pages(id).get(0).get("id") + "/resend", "").expect(403);
        assertThat(liaison.get("/pages/broadcasts").ok().toString()).doesNotContain("DISPATCH", "Oak St");
        Api.as("supervisor").get("/paging-channels").expect(403);
        Api.as("supervisor")
                .post("/paging-channels/1/tests", Map.of("address", "x"))
                .expect(403);
    }

    private static SampleChannel tones() {
        return SampleChannel.webhook("http://127.0.0.1:" + TONES.getPort());
    }

    private static long dispatch() {
        return Shift.open("INV-S", "12 Oak St, Sebastopol", "E8480");
    }

    private static JsonNode pages(long incident) {
        return dispatcher().get("/pages?incident=" + incident).ok();
    }

    private static JsonNode pagingStatus() {
        return dispatcher().get("/pages/status").ok();
    }

    private static JsonNode awaitPage(long incident, Predicate<JsonNode> wanted) {
        return await().atMost(Duration.ofSeconds(60))
                .until(() -> pages(incident).get(0), wanted);
    }

    private static List<String> states(JsonNode page) {
        return texts(page.get("deliveries"), "state");
    }

    private static Instant instant(JsonNode page, String pointer) {
        return Instant.parse(page.at(pointer).asString());
    }
}

package org.greenline.web.paging;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.paging.PageReceiver.awaitNewest;
import static org.greenline.web.paging.PageReceiver.awaitSettled;
import static org.greenline.web.paging.SampleChannel.admin;

import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.PageReceiver.Behaviour;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** What each service asks of its clients, on the running product. */
class ChannelServicesIT extends ApiTest {

    private static final String MESSAGES = "/2010-04-01/Accounts/AC1/Messages";

    @RegisterExtension
    static final WireMockExtension TWILIO = WireMockExtension.newInstance()
            .options(options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void anUndeliveredTextAlertsTheConsolesUntilItsResendIsDelivered() {
        try (SampleChannel texts = new SampleChannel(Map.of(
                "medium",
                "SMS",
                "endpoint",
                "http://127.0.0.1:" + TWILIO.getPort(),
                "account",
                "AC1",
                "sender",
                "+17075550100"))) {
            texts.list("UNIT", "E8480", "+17075550123");
            twilioSays("SM1", "sent", null);
            long id = open("MED", "Graton", "E8480");
            assertThat(awaitNewest(id, "receipt", "AWAITED")
                            .at("/deliveries/0/state")
                            .asString())
                    .isEqualTo("SENT");

            twilioSays("SM1", "undelivered", 30003);
            JsonNode page = awaitNewest(id, "receipt", "UNDELIVERED");
            assertThat(trouble().toString()).contains("FAILED", "switched off or out of coverage");

            twilioSays("SM2", "delivered", null);
            command("resend " + page.get("id"));
            awaitNewest(id, "receipt", "DELIVERED");
            assertThat(trouble()).isEmpty();
        }
    }

    @Test
    void oneMailServesEveryAddressThatGetsTheSameWordsAndTheLimitHoldsTheRestBack() throws Exception {
        try (LocalMailServer mail = LocalMailServer.open("EMAIL")) {
            SampleChannel channel = mail.channel();
            admin().send(
                            "PUT",
                            channel.route(),
                            channel.with("limits", Map.of("connections", 1, "messagesPerMinute", 2)))
                    .ok();
            assertThat(admin().send("PUT", channel.route(), channel.with("enabled", true))
                            .ok()
                            .at("/hookup/limits/connections")
                            .asInt())
                    .as("a setting that the request leaves out")
                    .isOne();
            IntStream.range(0, 5).forEach(n -> mail.list("UNIT", "E8480", "member" + n + "@example.test"));
            channel.listForEverything("UNIT", "E8480", "officer@example.test");

            long id = open("MED", "Graton", "E8480");
            awaitSettled(id);
            dispatcher()
                    .post("/incidents/" + id + "/location", Map.of("text", "Occidental"))
                    .ok();

            await().during(Duration.ofSeconds(2))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> mail.received().size() == 6);
            Set<String> messages = new HashSet<>();
            for (MimeMessage each : mail.received()) {
                messages.add(each.getMessageID());
                assertThat(each.getHeader("To", ",")).doesNotContain("member");
            }
            assertThat(messages).hasSize(2);
            assertThat(PageReceiver.pages(id).get(0).findValuesAsString("state"))
                    .containsOnly("QUEUED");

            admin().send("PUT", channel.route(), channel.with("limits", Map.of()))
                    .ok();
            assertThat(mail.awaitBodies("member0@example.test", 2).get(1)).startsWith("MOVED: MED");
        }
    }

    @Test
    void aLandmarkGoesToActive911AsAPointInItsTown() {
        try (LocalMailServer mail = LocalMailServer.open("CADPAGE").list("UNIT", "E8480", "crew@example.test")) {
            open("MED", "Ragle Ranch Park", "E8480");

            assertThat(mail.awaitBody("crew@example.test"))
                    .contains("PLACE: Ragle Ranch Park", "CITY: Sebastopol")
                    .containsPattern("ADDR: 38\\.\\d{5},-122\\.\\d{5}")
                    .doesNotContain("MAP:");
        }
    }

    @Test
    void aNewWebhookGetsAKeyThatIsGivenOnce() {
        JsonNode made = admin().post(
                        "/paging-channels",
                        Map.of(
                                "name",
                                "Keyed",
                                "medium",
                                "WEBHOOK",
                                "endpoint",
                                "http://127.0.0.1:" + TWILIO.getPort()))
                .expect(201);
        try {
            assertThat(made.get("signingKey").asString()).startsWith("whsec_");
            assertThat(admin().get("/paging-channels").body()).doesNotContain("whsec_");
        } finally {
            admin().send("DELETE", "/paging-channels/" + made.get("id"), "");
        }
    }

    @Test
    void aDailyTestThatFailsAlertsTheConsolesAndGoesOnlyToThoseWhoTakeIt() throws IOException {
        try (PageReceiver receiver = new PageReceiver()) {
            SampleChannel channel = receiver.channel.list("EVERY_PAGE", "Duty", "duty");
            admin().post(
                            channel.route() + "/recipients",
                            Map.of(
                                    "audience",
                                    "UNIT",
                                    "subject",
                                    "E8480",
                                    "address",
                                    "tester",
                                    "kinds",
                                    List.of("TEST")))
                    .expect(201);
            receiver.always(Behaviour.REFUSES);

            // A minute that ends while the request is on its way must not put the test off until tomorrow.
            LocalTime soon = LocalTime.now(ZoneId.of("America/Los_Angeles"))
                    .plusSeconds(10)
                    .truncatedTo(ChronoUnit.MINUTES);
            admin().send("PUT", channel.route(), channel.with("dailyTest", soon.toString()))
                    .ok();
            JsonNode failed = await().atMost(Duration.ofMinutes(1))
                    .until(this::trouble, it -> it.toString().contains("FAILED"))
                    .get(0);
            receiver.always(Behaviour.ACCEPTS);
            command("resend " + failed.get("id"));

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> admin().get("/paging-channels")
                            .ok()
                            .findValuesAsString("state")
                            .contains("SENT"));
            assertThat(receiver.bodies()).singleElement().asString().contains("\"tester\"", "DAILY TEST PAGE");
        }
    }

    @Test
    void noMoreConnectionsAreOpenedThanTheChannelAllows() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                SampleChannel silent = SampleChannel.webhook("http://127.0.0.1:" + mute.getLocalPort())) {
            admin().send("PUT", silent.route(), silent.with("limits", Map.of("connections", 2)))
                    .ok();
            IntStream.range(0, 4).forEach(n -> silent.list("UNIT", "E8480", "tone " + n));

            long id = open("MED", "Graton", "E8480");

            await().during(Duration.ofSeconds(2))
                    .atMost(Duration.ofSeconds(25))
                    .until(
                            () -> PageReceiver.pages(id).findValuesAsString("state"),
                            List.of("SENDING", "SENDING", "QUEUED", "QUEUED")::equals);
        }
    }

    private JsonNode trouble() {
        return dispatcher().get("/pages/status").ok().get("trouble");
    }

    /** A new text is only queued. Its fate is read from its own resource. */
    private static void twilioSays(String sid, String status, Integer error) {
        String text = "{\"sid\":\"%s\",\"status\":\"%s\",\"error_code\":%s,\"error_message\":null}";
        TWILIO.stubFor(post(MESSAGES + ".json").willReturn(jsonResponse(text.formatted(sid, "queued", null), 201)));
        TWILIO.stubFor(
                get(MESSAGES + "/" + sid + ".json").willReturn(jsonResponse(text.formatted(sid, status, error), 200)));
    }
}

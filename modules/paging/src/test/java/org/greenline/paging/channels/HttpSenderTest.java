package org.greenline.paging.channels;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.paging.channels.Samples.failure;

import com.github.tomakehurst.wiremock.client.BasicCredentials;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Twilio and the webhooks, against WireMock. */
class HttpSenderTest {
    private static final String KEY = "sample-signing-key-1";
    private static final String ENCODED_KEY = "whsec_" + Base64.getEncoder().encodeToString(KEY.getBytes(UTF_8));

    @RegisterExtension
    static final WireMockExtension SERVER = WireMockExtension.newInstance()
            .options(options()
                    .bindAddress("127.0.0.1")
                    .dynamicPort()
                    .dynamicHttpsPort()
                    .keystoreType("PKCS12")
                    .keystorePath(LoopbackCertificate.MADE.store().toString())
                    .keystorePassword(LoopbackCertificate.PASSWORD)
                    .keyManagerPassword(LoopbackCertificate.PASSWORD))
            .build();

    private final Samples sample = new Samples();
    private String url = "http://127.0.0.1:" + SERVER.getPort() + "/";
    private String secret = KEY;
    private String trusted = "";
    private int timeoutSeconds = 30;

    @Test
    void aTextIsAFormPostedToTheAccountsMessagesWithItsToken() throws DeliveryFailure {
        url = "https://127.0.0.1:" + SERVER.getHttpsPort();
        trusted = LoopbackCertificate.MADE.pem();
        sample.narrative = "Tom & Ann &To=+17075550199";
        answer(jsonResponse("{\"sid\":\"SM1\",\"status\":\"queued\"}", 201));
        send(Medium.SMS);

        SERVER.verify(postRequestedFor(urlEqualTo("/2010-04-01/Accounts/AC123/Messages.json"))
                .withBasicAuth(new BasicCredentials("AC123", KEY))
                .withFormParam("ValidityPeriod", equalTo("300"))
                .withFormParam("From", equalTo("+17075550100"))
                .withFormParam("Body", equalTo(PageText.sms(sample.message()))));
        assertThat(heard().formParameter("To").getValues()).containsExactly("+17075550123");
    }

    @Test
    void anUntrustedServerGetsNoToken() {
        url = "https://127.0.0.1:" + SERVER.getHttpsPort();

        assertThat(failure(() -> send(Medium.SMS))).hasMessageContaining("certificate");
        assertThat(SERVER.getAllServeEvents()).isEmpty();
    }

    @Test
    void twiliosReasonIsPassedOnWithoutTheToken() {
        answer(jsonResponse("{\"code\":20003,\"message\":\"Bad token " + KEY + "\"}", 401));

        assertThat(failure(() -> send(Medium.SMS))).hasMessage("The server answered 401. Bad token [secret].");
    }

    @Test
    void aSuccessThatMakesNoTextIsNotSent() {
        answer(ok("<html>Sign in to the proxy</html>"));
        assertThat(failure(() -> send(Medium.SMS))).hasMessageContaining("created no message");

        answer(jsonResponse("{\"status\":\"failed\",\"error_message\":\"Landline\"}", 201));
        assertThat(failure(() -> send(Medium.SMS))).hasMessageContaining("Landline");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWebhookIsSignedSoThatAStandardLibraryVerifiesIt(boolean encoded) throws Exception {
        secret = encoded ? ENCODED_KEY : KEY;
        sample.postedAt = Instant.now();
        sample.narrative = "Fuego en el \"ático\"";
        answer(status(204));
        send(Medium.WEBHOOK);

        String body = heard().getBodyAsString();
        verify(body);
        assertThatThrownBy(() -> verify(body.replace("Oak", "Elm"))).isInstanceOf(WebhookVerificationException.class);
        JsonNode json = DataFormat.JSON.readTree(body);
        assertThat(json.get("narrative").asString()).isEqualTo(sample.narrative);
        assertThat(json.get("units").toString()).isEqualTo("[\"E8181\",\"BC8\"]");
        assertThat(heard().getHeader("webhook-id")).isEqualTo("page-1-7");
    }

    @Test
    void anAllCallGoesAsSignedCap() throws Exception {
        sample.postedAt = Instant.now();
        sample.kind = PageKind.ALL_CALL;
        answer(ok());
        send(Medium.CAP);

        verify(heard().getBodyAsString());
        assertThat(heard().getHeader("Content-Type")).startsWith("application/cap+xml");
        assertThat(heard().getBodyAsString()).contains("<alert xmlns=\"urn:oasis:names:tc:emergency:cap:1.2\">");
    }

    @ParameterizedTest
    @CsvSource({"307, true", "400, true", "404, true", "408, false", "429, false", "500, false", "503, false"})
    void onlyABusyOrBrokenServerIsTriedAgainAndNoRedirectIsFollowed(int status, boolean lasting) {
        answer(status(status).withHeader("Location", url + "elsewhere"));
        DeliveryFailure failure = failure(() -> send(Medium.WEBHOOK));

        assertThat(failure.problem()).contains(String.valueOf(status));
        assertThat(failure.isPermanent()).isEqualTo(lasting);
        assertThat(failure.isInDoubt()).isFalse();
        assertThat(SERVER.getAllServeEvents()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30|30",
                "Sat, 04 Jul 2026 19:06:10 GMT|59",
                "Sat, 04 Jul 2026 10:00:00 GMT|0",
                "999999999|3600",
                "soon|0"
            })
    void aRateLimitSaysHowLongToWait(String header, long seconds) {
        answer(status(429).withHeader("Retry-After", header));

        assertThat(failure(() -> send(Medium.SMS)).retryAfter().toSeconds()).isEqualTo(seconds);
    }

    @Test
    void aSilentServerTimesOutAndSoDoesOneThatTrickles() {
        timeoutSeconds = 1;
        int slow = (int) Duration.ofSeconds(4).toMillis();
        for (ResponseDefinitionBuilder reply :
                List.of(ok().withFixedDelay(slow), ok("x".repeat(20)).withChunkedDribbleDelay(20, slow))) {
            answer(reply);

            assertThat(failure(() -> send(Medium.WEBHOOK))).hasMessage("No answer within 1 s.");
        }
    }

    @Test
    void aDroppedConnectionIsTriedAgain() {
        answer(aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER));

        DeliveryFailure failure = failure(() -> send(Medium.WEBHOOK));

        assertThat(failure.isPermanent()).isFalse();
        assertThat(failure.isInDoubt()).as("the receiver may have had it").isTrue();
    }

    @Test
    void theReferenceLibraryTakesAKeyOfGreenlinesMakingAsItIs() throws Exception {
        secret = Webhook.newKey().text();
        sample.postedAt = Instant.now();
        answer(ok());

        send(Medium.WEBHOOK);

        assertThat(secret)
                .matches("whsec_[A-Za-z0-9+/]{43}=")
                .isNotEqualTo(Webhook.newKey().text());
        verify(heard().getBodyAsString(), secret);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "queued|null|AWAITED|''",
                "sent|null|AWAITED|''",
                "delivered|null|DELIVERED|''",
                "undelivered|30003|UNDELIVERED|The text was not delivered: the phone is switched off or out of coverage (Twilio error 30003).",
                "failed|39999|UNDELIVERED|The text was not delivered: Twilio gave no reason (Twilio error 39999)."
            })
    void aTextsFateIsReadFromItsResource(String status, String code, DeliveryReceipt receipt, String cause)
            throws DeliveryFailure {
        SERVER.stubFor(get("/2010-04-01/Accounts/AC123/Messages/SM1.json")
                .withBasicAuth("AC123", KEY)
                .willReturn(jsonResponse(
                        "{\"status\":\"%s\",\"error_code\":%s,\"error_message\":null}".formatted(status, code), 200)));
        Hookup hookup = new Hookup(Medium.SMS, url, MailSecurity.NONE, "AC123", "+17075550100", "", "", 30);

        assertThat(Twilio.statusOf(hookup, new Secret(KEY), "SM1")).isEqualTo(new TextStatus(receipt, cause));
    }

    private void send(Medium medium) throws DeliveryFailure {
        Hookup hookup =
                new Hookup(medium, url, MailSecurity.NONE, "AC123", "+17075550100", "", trusted, timeoutSeconds);
        MessageSender.sendOnce(hookup, new Secret(secret), "+17075550123", sample.message());
    }

    private static void answer(ResponseDefinitionBuilder reply) {
        SERVER.stubFor(post(anyUrl()).willReturn(reply));
    }

    private static LoggedRequest heard() {
        return SERVER.getAllServeEvents().get(0).getRequest();
    }

    private static void verify(String body) throws Exception {
        verify(body, ENCODED_KEY);
    }

    private static void verify(String body, String key) throws Exception {
        Map<String, List<String>> headers = heard().getHeaders().all().stream()
                .collect(Collectors.toMap(header -> header.key(), header -> header.values()));
        new com.standardwebhooks.Webhook(key).verify(body, HttpHeaders.of(headers, (name, value) -> true));
    }
}

package org.greenline.paging.channels;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.schema.paging.ChannelLimits;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.OAuthClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Deadlines, shared connections and messages, and OAuth, against a scripted relay. */
class SmtpConversationTest {

    private static final List<String> ONE = List.of("a@example.test");
    private static final List<String> THREE = List.of("a@example.test", "b@example.test", "c@example.test");
    private static final String TOKEN_ANSWER =
            "{\"token_type\":\"Bearer\",\"expires_in\":3599,\"access_token\":\"%s\"}";

    @RegisterExtension
    static final WireMockExtension PROVIDER = WireMockExtension.newInstance()
            .options(options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    @AutoClose
    private final MessageSender sender = new MessageSender();

    @AutoClose
    private ScriptedRelay relay;

    private final Samples sample = new Samples();
    private final Secret secret = new Secret("secret " + UUID.randomUUID());
    private MailSecurity security = MailSecurity.NONE;
    private OAuthClient oauth;
    private int timeoutSeconds = 30;

    @ParameterizedTest
    @EnumSource(names = {"NONE", "STARTTLS"})
    void aRelayThatTricklesIsCutOffAtTheDeadline(MailSecurity chosen) throws Exception {
        security = chosen;
        timeoutSeconds = 2;
        relay = new ScriptedRelay(Map.of(".", ScriptedRelay.TRICKLE));

        DeliveryFailure failure = send(ONE).failures().get(ONE.get(0));

        assertThat(failure).hasMessage("The mail server did not finish within 6 s.");
        assertThat(failure.isInDoubt()).isTrue();
    }

    @Test
    void soIsOneThatStopsReading() throws Exception {
        security = MailSecurity.STARTTLS;
        timeoutSeconds = 2;
        sample.narrative = "x".repeat(12_000_000);
        relay = new ScriptedRelay(Map.of("DATA", ScriptedRelay.NO_READING));

        assertThat(send(ONE).failures().get(ONE.get(0))).hasMessageContaining("did not finish");
    }

    @Test
    void pagesShareAConnection() throws Exception {
        relay = new ScriptedRelay(Map.of());

        send(ONE);
        send(ONE);

        assertThat(relay.heard).filteredOn("plain ."::equals).hasSize(2);
        assertThat(relay.connections()).isOne();
    }

    @Test
    void aConnectionThatTheServerHasClosedCostsNoAttempt() throws Exception {
        relay = new ScriptedRelay(Map.of(".", ScriptedRelay.HANG_UP));

        send(ONE);

        assertThat(send(ONE).failures()).isEmpty();
        assertThat(relay.connections()).isEqualTo(2);
    }

    @Test
    void severalAddressesGetOneMessageThatNamesNoneOfThem() throws Exception {
        relay = new ScriptedRelay(Map.of());

        assertThat(send(THREE).failures()).isEmpty();

        assertThat(relay.heard).containsOnlyOnce("plain DATA");
        assertThat(relay.lines)
                .filteredOn(line -> THREE.stream().anyMatch(line::contains))
                .containsExactly("RCPT TO:<a@example.test>", "RCPT TO:<b@example.test>", "RCPT TO:<c@example.test>");
    }

    @Test
    void eachAddressHasItsOwnVerdict() throws Exception {
        relay = new ScriptedRelay(Map.of(
                "RCPT TO:<a@example.test>", "450 greylisted", "RCPT TO:<c@example.test>", "550 no such mailbox"));

        Map<String, DeliveryFailure> failures = send(THREE).failures();

        assertThat(relay.heard).containsOnlyOnce("plain .");
        assertThat(failures).containsOnlyKeys("a@example.test", "c@example.test");
        assertThat(failures.get("a@example.test"))
                .hasMessageContaining("450")
                .matches(it -> !((DeliveryFailure) it).isPermanent());
        assertThat(failures.get("c@example.test"))
                .hasMessageContaining("550")
                .matches(it -> ((DeliveryFailure) it).isPermanent());
    }

    @Test
    void aMessageThatIsRefusedAfterOneAddressWasHasReachedNobody() throws Exception {
        relay = new ScriptedRelay(Map.of("RCPT TO:<a@example.test>", "550 no such mailbox", ".", "451 queue is full"));

        Map<String, DeliveryFailure> failures = send(THREE).failures();

        assertThat(failures).containsOnlyKeys(THREE);
        assertThat(failures.get("b@example.test")).hasMessageContaining("451");
    }

    @Test
    void anOAuthTokenIsFetchedOnceAndGivenByXoauth2() throws Exception {
        relay = new ScriptedRelay(Map.of());
        provide(jsonResponse(TOKEN_ANSWER.formatted("first"), 200));

        send(ONE);
        sender.close();
        send(ONE);

        PROVIDER.verify(
                1,
                postRequestedFor(urlEqualTo("/token"))
                        .withFormParam("grant_type", equalTo("client_credentials"))
                        .withFormParam("client_id", equalTo("client"))
                        .withFormParam("client_secret", equalTo(secret.text()))
                        .withFormParam("scope", equalTo("mail/.default")));
        assertThat(relay.lines)
                .filteredOn(line -> line.startsWith("AUTH"))
                .containsExactly(signIn("first"), signIn("first"));
    }

    @Test
    void aKeptTokenThatIsRefusedIsReplacedOnTheNextAttempt() throws Exception {
        Map<String, String> script = new ConcurrentHashMap<>();
        relay = new ScriptedRelay(script);
        provide(jsonResponse(TOKEN_ANSWER.formatted("revoked"), 200));
        send(ONE);
        sender.close();
        script.put(signIn("revoked"), "535 5.7.3 refused ECHO");
        provide(jsonResponse(TOKEN_ANSWER.formatted("new"), 200));

        DeliveryFailure failure = Samples.failure(() -> send(ONE));

        assertThat(failure.isPermanent()).isFalse();
        assertThat(failure).hasMessageEndingWith("AUTH XOAUTH2 [secret].");
        assertThat(send(ONE).failures()).isEmpty();
    }

    @Test
    void theProvidersReasonIsPassedOnAndTheMailServerIsLeftAlone() throws Exception {
        relay = new ScriptedRelay(Map.of());
        provide(jsonResponse(
                "{\"error\":\"invalid_client\",\"error_description\":\"The client secret has expired.\"}", 401));

        assertThat(Samples.failure(() -> send(ONE)))
                .hasMessage("No OAuth token. The server answered 401. The client secret has expired.");
        assertThat(relay.connections()).isZero();
    }

    private void provide(ResponseDefinitionBuilder answer) {
        oauth = new OAuthClient("http://127.0.0.1:" + PROVIDER.getPort() + "/token", "client", "mail/.default");
        PROVIDER.stubFor(post("/token").willReturn(answer));
    }

    private static String signIn(String token) {
        String words = "user=cad@example.test\1auth=Bearer " + token + "\1\1";
        return "AUTH XOAUTH2 " + Base64.getEncoder().encodeToString(words.getBytes(UTF_8));
    }

    private SendResult send(List<String> addresses) throws DeliveryFailure {
        Hookup hookup = new Hookup(
                Medium.EMAIL,
                "127.0.0.1:" + relay.port(),
                security,
                "cad@example.test",
                "cad@example.test",
                "",
                LoopbackCertificate.MADE.pem(),
                timeoutSeconds,
                "",
                oauth,
                ChannelLimits.NONE);
        return sender.send(hookup, secret, addresses, sample.message(), Duration.ofSeconds(3L * timeoutSeconds));
    }
}

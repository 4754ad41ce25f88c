package org.greenline.paging.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.paging.channels.Samples.failure;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.DummySSLServerSocketFactory;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Map;
import org.greenline.resources.Addressing;
import org.greenline.resources.Location;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpSenderTest {
    private static final String PASSWORD = "sample-mail-password";

    static {
        System.setProperty(
                DummySSLServerSocketFactory.GREENMAIL_KEYSTORE_FILE_PROPERTY,
                LoopbackCertificate.MADE.store().toString());
        System.setProperty(
                DummySSLServerSocketFactory.GREENMAIL_KEYSTORE_PASSWORD_PROPERTY, LoopbackCertificate.PASSWORD);
    }

    @RegisterExtension
    static final GreenMailExtension MAIL =
            new GreenMailExtension(new ServerSetup[] {loopback("smtp"), loopback("smtps")});

    private final Samples sample = new Samples();
    private Medium medium = Medium.EMAIL;
    private String host = "127.0.0.1";
    private String password = PASSWORD;
    private String trusted = LoopbackCertificate.MADE.pem();
    private int timeoutSeconds = 30;

    @BeforeEach
    void openTheAccount() {
        MAIL.setUser("cad@example.test", "cad", PASSWORD);
    }

    @Test
    void aPageArrivesOverTlsAfterSigningIn() throws Exception {
        sample.narrative = "Fuego en el ático";
        send(MAIL.getSmtps().getPort(), MailSecurity.TLS);

        MimeMessage mail = MAIL.getReceivedMessages()[0];
        assertThat(mail.getHeader("To")).containsExactly("station@example.test");
        assertThat(mail.getSubject()).isEqualTo("STRUC Structure fire at 12 Oak St, Graton");
        assertThat(mail.getHeader("Date")).containsExactly("Sat, 4 Jul 2026 12:05:09 -0700");
        assertThat(mail.getMessageID()).isEqualTo("<page-1-7@example.test>");
        assertThat(mail.getContent().toString().lines()).contains("Units: E8181, BC8", "Caller: Fuego en el ático");
    }

    @Test
    void typedTextAddsNoHeaderAndNoCadpageLine() throws Exception {
        medium = Medium.CADPAGE;
        sample.addressing = Addressing.UNKNOWN;
        sample.place = Location.unlocated("Oak St\r\nBcc: other@example.test\r\n\r\nCITY: Elsewhere");
        sample.narrative = "Smoke\r\n.\r\nADDR: 1 Wrong Way";
        send(MAIL.getSmtp().getPort(), MailSecurity.NONE);

        assertThat(MAIL.getReceivedMessages()).hasSize(1);
        MimeMessage mail = MAIL.getReceivedMessages()[0];
        assertThat(GreenMailUtil.getHeaders(mail).lines()).noneMatch(line -> line.matches("(Bcc|CITY):.*"));
        assertThat(mail.getContent().toString().lines().filter(line -> line.matches(".*(ADDR|CITY):.*")))
                .containsExactly("ADDR: Oak St Bcc - other@example.test CITY - Elsewhere", "CITY: Sonoma County");
    }

    @Test
    void aWrongPasswordFailsForGood() {
        password = "another-password";
        DeliveryFailure failure = failure(() -> send(MAIL.getSmtps().getPort(), MailSecurity.TLS));

        assertThat(failure.isPermanent()).isTrue();
        assertThat(failure.problem()).contains("535");
        assertThat(MAIL.getReceivedMessages()).isEmpty();
    }

    @Test
    void anUntrustedCertificateGetsNoPage() {
        trusted = "";

        assertThat(failure(() -> send(MAIL.getSmtps().getPort(), MailSecurity.TLS)))
                .hasMessageContaining("certificate");
        assertThat(MAIL.getReceivedMessages()).isEmpty();
    }

    @Test
    void aCertificateForAnotherNameGetsNoPassword() throws IOException {
        host = "localhost";
        try (ScriptedRelay relay = new ScriptedRelay(Map.of())) {
            assertThat(failure(() -> send(relay.port(), MailSecurity.STARTTLS))).hasMessageContaining("certificate");
            assertThat(relay.heard).noneMatch(command -> command.contains("AUTH"));
        }
    }

    @Test
    void startTlsComesBeforeThePasswordAndThePage() throws Exception {
        try (ScriptedRelay relay = new ScriptedRelay(Map.of("QUIT", ScriptedRelay.SILENCE))) {
            send(relay.port(), MailSecurity.STARTTLS);

            assertThat(relay.heard)
                    .startsWith(
                            "plain EHLO",
                            "plain STARTTLS",
                            "tls EHLO",
                            "tls AUTH",
                            "tls MAIL",
                            "tls RCPT",
                            "tls DATA",
                            "tls .");
        }
    }

    @Test
    void aServerThatOffersNoStartTlsGetsNoPassword() throws IOException {
        try (ScriptedRelay relay = new ScriptedRelay(Map.of("EHLO", "250-relay\r\n250 AUTH PLAIN"))) {
            assertThat(failure(() -> send(relay.port(), MailSecurity.STARTTLS))).hasMessageContaining("STARTTLS");
            assertThat(relay.heard).doesNotContain("plain AUTH", "plain MAIL");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MAIL, 421 too many messages this minute, false",
        "AUTH, 454 try again later, false",
        "RCPT, 450 greylisted, false",
        "RCPT, 550 no such mailbox, true",
        "., 451 queue is full, false",
        "., 554 refused as spam, true"
    })
    void aReplyOf4xxIsTriedAgainAnd5xxIsNot(String command, String reply, boolean lasting) throws IOException {
        try (ScriptedRelay relay = new ScriptedRelay(Map.of(command, reply))) {
            DeliveryFailure failure = failure(() -> send(relay.port(), MailSecurity.NONE));

            assertThat(failure).hasMessage("The mail server said: " + reply + ".");
            assertThat(failure.isPermanent()).isEqualTo(lasting);
        }
    }

    @Test
    void aServerThatRepeatsThePasswordDoesNotGetItShown() throws IOException {
        try (ScriptedRelay relay = new ScriptedRelay(Map.of("AUTH", "535 not " + PASSWORD + " in ECHO"))) {
            assertThat(failure(() -> send(relay.port(), MailSecurity.NONE)))
                    .hasMessage("The mail server said: 535 not [secret] in AUTH PLAIN [secret].");
        }
    }

    @Test
    void aServerThatFallsSilentTimesOut() throws IOException {
        timeoutSeconds = 1;
        try (ScriptedRelay relay = new ScriptedRelay(Map.of(".", ScriptedRelay.SILENCE))) {
            DeliveryFailure failure = failure(() -> send(relay.port(), MailSecurity.NONE));

            assertThat(failure).hasMessage("No answer within 1 s.");
            assertThat(failure.isPermanent()).isFalse();
        }
    }

    @Test
    void aServerThatHasStoppedCannotBeReached() {
        int port = MAIL.getSmtp().getPort();
        MAIL.getSmtp().stopService();

        assertThat(failure(() -> send(port, MailSecurity.NONE))).hasMessage("The server cannot be reached.");
    }

    private void send(int port, MailSecurity security) throws DeliveryFailure {
        Hookup hookup = new Hookup(
                medium,
                host + ":" + port,
                security,
                "cad",
                "cad@example.test",
                "Sonoma County",
                trusted,
                timeoutSeconds);
        MessageSender.sendOnce(hookup, new Secret(password), "station@example.test", sample.message());
    }

    private static ServerSetup loopback(String protocol) {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(60_000);
        return setup;
    }
}

package org.greenline.paging.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.greenline.kernel.BadInput;
import org.greenline.schema.paging.ChannelLimits;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.OAuthClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here opens a connection. */
class ChannelSettingsCheckTest {
    @ParameterizedTest
    @CsvSource({
        "EMAIL,   mail.example.test,              TLS,  '',    a@example.test, endpoint",
        "EMAIL,   mail.example.test:99999,        TLS,  '',    a@example.test, endpoint",
        "EMAIL,   mail.example.test:25,           NONE, cad,   a@example.test, security",
        "EMAIL,   mail.example.test:465,          TLS,  cad,   nobody,         sender",
        "CADPAGE, mail.example.test:465,          TLS,  cad,   a@example.test, city",
        "SMS,     http://sms.example.test,        NONE, AC1,   +17075550100,   endpoint",
        "SMS,     https://sms.example.test,       NONE, AC1/x, +17075550100,   account",
        "SMS,     https://sms.example.test,       NONE, AC1,   555-0100,       sender",
        "WEBHOOK, ftp://tones.example.test,       NONE, '',    '',             endpoint",
        "WEBHOOK, https://a:b@tones.example.test, NONE, '',    '',             endpoint",
        "CAP,     https://cap.example.test,       NONE, '',    two words,      sender"
    })
    void aFaultySettingIsRefusedByName(
            Medium medium, String endpoint, MailSecurity security, String account, String sender, String field) {
        assertRefused(
                () -> ChannelSettingsCheck.checked(new Hookup(medium, endpoint, security, account, sender, "", "", 10)),
                field);
    }

    @Test
    void aTimeOutAndACertificateMustMakeSense() {
        assertRefused(() -> ChannelSettingsCheck.checked(webhook("", 0)), "timeoutSeconds");
        assertRefused(() -> ChannelSettingsCheck.checked(webhook("", 31)), "timeoutSeconds");
        assertRefused(() -> ChannelSettingsCheck.checked(webhook("not a certificate", 10)), "certificate");
        String pem = LoopbackCertificate.MADE.pem();
        assertRefused(
                () -> ChannelSettingsCheck.checked(webhook(pem + "\n-----BEGIN PRIVATE KEY-----", 10)), "certificate");
        assertThat(ChannelSettingsCheck.checked(webhook(pem, 10)).certificate()).startsWith("-----BEGIN CERTIFICATE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "short", "whsec_not base64, though long enough", "whsec_c2hvcnQ="})
    void aWeakOrGarbledSigningKeyIsRefused(String key) {
        assertRefused(() -> ChannelSettingsCheck.check(Medium.WEBHOOK, new Secret(key)), "secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@example.test, b@example.test",
                "a@example.test\nBcc: b@example.test",
                "all:a@example.test;",
                "A <a@example.test>"
            })
    void aMailAddressIsOneMailboxAndNothingElse(String typed) {
        assertRefused(() -> Addresses.checked(Medium.EMAIL, "address", typed), "address");
    }

    @Test
    void aTelephoneNumberMayBeTypedAsItIsWritten() {
        assertThat(Addresses.checked(Medium.SMS, "address", " +1 (707) 555-0100"))
                .isEqualTo("+17075550100");
    }

    @ParameterizedTest
    @CsvSource({
        "http://id.example.test/token,  client, cad, CA,  3, tokenUrl",
        "https://id.example.test/token, '',     cad, CA,  3, clientId",
        "'',                            client, cad, CA,  3, tokenUrl",
        "https://id.example.test/token, client, '',  CA,  3, account",
        "https://id.example.test/token, client, cad, Cal, 3, state",
        "https://id.example.test/token, client, cad, CA, -1, connections"
    })
    void soIsAFaultyMailSetting(
            String tokenUrl, String client, String account, String state, int connections, String field) {
        Hookup typed = new Hookup(
                Medium.CADPAGE,
                "mail.example.test:587",
                MailSecurity.STARTTLS,
                account,
                "a@example.test",
                "Here",
                "",
                10,
                state,
                new OAuthClient(tokenUrl, client, ""),
                new ChannelLimits(connections, 30));

        assertRefused(() -> ChannelSettingsCheck.checked(typed), field);
    }

    @Test
    void theDailyTestsTimeMayBeTypedAsADispatcherWritesIt() {
        assertThat(List.of("0800", "8:00", " 08:00 "))
                .map(ChannelSettingsCheck::dailyTest)
                .containsOnly("08:00");
        assertRefused(() -> ChannelSettingsCheck.dailyTest("24:00"), "dailyTest");
    }

    private static Hookup webhook(String certificate, int timeoutSeconds) {
        return new Hookup(
                Medium.WEBHOOK,
                "https://tones.example.test/",
                MailSecurity.NONE,
                "",
                "",
                "",
                certificate,
                timeoutSeconds);
    }

    private static void assertRefused(ThrowingCallable check, String field) {
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(check)
                .extracting(BadInput::field)
                .isEqualTo(field);
    }
}

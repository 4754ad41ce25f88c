package org.greenline.paging.channels;

import java.net.URI;
import java.net.URISyntaxException;
import java.security.cert.CertificateException;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.schema.paging.ChannelLimits;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.OAuthClient;
import org.jspecify.annotations.Nullable;

/** Checks a channel's settings as they were typed. A password never crosses a network in the clear. */
public final class ChannelSettingsCheck {
    public static final int USUAL_TIMEOUT = 10;

    private static final String EXCHANGE_SCOPE = "https://outlook.office365.com/.default";
    private static final int HIGHEST_LIMIT = 1000;
    private static final int LONGEST_TIMEOUT = 30;
    private static final int SHORTEST_KEY = 16;
    private static final int LONGEST_SECRET = 300;
    private static final int HIGHEST_PORT = 65_535;

    private ChannelSettingsCheck() {}

    /** The settings as they are stored, or a refusal that names the field at fault. */
    public static Hookup checked(Hookup typed) {
        Medium medium = typed.medium();
        String endpoint =
                TypedText.required("endpoint", medium.byMail() ? "The server" : "The URL", typed.endpoint(), 500);
        URI server = medium.byMail() ? mailServer(endpoint) : url("endpoint", endpoint);
        String account = account(medium, typed.account());
        if (!isLoopback(server)) {
            if (medium.byMail() && !account.isEmpty() && typed.security() == MailSecurity.NONE) {
                throw new BadInput("security", "Choose STARTTLS or TLS, or the password would travel in the clear.");
            }
            if (medium == Medium.SMS && !"https".equals(server.getScheme())) {
                throw new BadInput("endpoint", "Use https, or the token would travel in the clear.");
            }
        }
        if (typed.timeoutSeconds() < 1 || typed.timeoutSeconds() > LONGEST_TIMEOUT) {
            throw new BadInput("timeoutSeconds", "The time-out is 1 to " + LONGEST_TIMEOUT + " seconds.");
        }
        return new Hookup(
                medium,
                endpoint,
                medium.byMail() ? typed.security() : MailSecurity.NONE,
                account,
                sender(medium, typed.sender()),
                medium == Medium.CADPAGE ? TypedText.required("city", "The city", typed.city(), 60) : "",
                certificate(typed.certificate()),
                typed.timeoutSeconds(),
                medium == Medium.CADPAGE ? state(typed.state()) : "",
                medium.byMail() ? oauth(typed.oauth(), account) : null,
                new ChannelLimits(
                        limit("connections", typed.limits().connections()),
                        limit("messagesPerMinute", typed.limits().messagesPerMinute())));
    }

    /** As it is stored, such as 08:00; empty for no test. */
    public static String dailyTest(String typed) {
        Matcher time = Pattern.compile("([01]?\\d|2[0-3]):?([0-5]\\d)").matcher(typed.strip());
        if (time.matches()) {
            return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)))
                    .toString();
        } else if (typed.isBlank()) {
            return "";
        }
        throw new BadInput(
                "dailyTest", "Give a time on the 24-hour clock, such as 08:00, or leave it empty for no test.");
    }

    /** Only a mail relay that asks for no sign-in does without. */
    public static boolean needsSecret(Hookup hookup) {
        return !hookup.medium().byMail() || !hookup.account().isEmpty();
    }

    /** Whether a stored secret may serve the new settings. Sending it to another server would show it again. */
    public static boolean sameParty(Hookup before, Hookup after) {
        return before.endpoint().equals(after.endpoint())
                && before.account().equals(after.account())
                && before.security() == after.security()
                && Objects.equals(tokenUrl(before), tokenUrl(after))
                && before.certificate().equals(after.certificate());
    }

    public static void check(Medium medium, Secret secret) {
        if (secret.isEmpty() || secret.text().length() > LONGEST_SECRET) {
            throw new BadInput("secret", "A secret of up to " + LONGEST_SECRET + " characters is required.");
        }
        try {
            if (medium.signed() && Webhook.key(secret).length < SHORTEST_KEY) {
                throw new BadInput("secret", "A signing key needs at least " + SHORTEST_KEY + " bytes.");
            }
        } catch (IllegalArgumentException e) {
            throw new BadInput("secret", "What follows whsec_ must be Base64.");
        }
    }

    private static @Nullable String tokenUrl(Hookup hookup) {
        OAuthClient oauth = hookup.oauth();
        return oauth == null ? null : oauth.tokenUrl();
    }

    private static @Nullable OAuthClient oauth(@Nullable OAuthClient typed, String account) {
        if (typed == null || (typed.tokenUrl().isBlank() && typed.clientId().isBlank())) {
            return null;
        }
        String tokenUrl = TypedText.required("tokenUrl", "The token URL", typed.tokenUrl(), 500);
        URI url = url("tokenUrl", tokenUrl);
        if (!isLoopback(url) && !"https".equals(url.getScheme())) {
            throw new BadInput("tokenUrl", "Use https, or the client secret would travel in the clear.");
        }
        if (account.isEmpty()) {
            throw new BadInput("account", "With OAuth, give the address of the mailbox that sends as the user name.");
        }
        String scope = TypedText.line("scope", "The scope", typed.scope(), 500);
        return new OAuthClient(
                tokenUrl,
                TypedText.required("clientId", "The client ID", typed.clientId(), 200),
                scope.isEmpty() ? EXCHANGE_SCOPE : scope);
    }

    private static String state(String typed) {
        if (!typed.strip().matches("(?:\\p{Alpha}{2})?")) {
            throw new BadInput("state", "Give the state's two letters, such as CA, or leave it empty.");
        }
        return TypedText.code(typed);
    }

    private static int limit(String field, int typed) {
        if (typed < 0 || typed > HIGHEST_LIMIT) {
            throw new BadInput(field, "A limit is from 1 to " + HIGHEST_LIMIT + ", or 0 for none.");
        }
        return typed;
    }

    private static URI mailServer(String endpoint) {
        String advice = "Give the host and the port, such as mail.example.org:587.";
        URI server = parse("endpoint", "smtp://" + endpoint, advice);
        if (!endpoint.equals(server.getHost() + ":" + server.getPort())) {
            throw new BadInput("endpoint", advice);
        }
        return server;
    }

    private static URI url(String field, String endpoint) {
        String advice = "Give a URL that starts with https:// or http://, with no user name or password in it.";
        URI url = parse(field, endpoint, advice);
        if (!endpoint.matches("https?://.*") || url.getRawUserInfo() != null) {
            throw new BadInput(field, advice);
        }
        return url;
    }

    private static URI parse(String field, String text, String advice) {
        try {
            URI uri = new URI(text);
            if (uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > HIGHEST_PORT) {
                throw new BadInput(field, advice);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new BadInput(field, advice);
        }
    }

    /** By its spelling, so that saving a form looks no name up. */
    private static boolean isLoopback(URI server) {
        return server.getHost().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    }

    private static String account(Medium medium, String typed) {
        String account = medium.signed() ? "" : TypedText.line("account", "The account", typed, 200);
        if (medium == Medium.SMS && !account.matches("\\p{Alnum}+")) {
            throw new BadInput("account", "Give the account SID: letters and digits, starting with AC.");
        }
        return account;
    }

    private static String sender(Medium medium, String typed) {
        if (medium == Medium.CAP && !typed.strip().matches("[!-~&&[^,<&]]{1,254}")) {
            throw new BadInput("sender", "Give a name with no spaces or commas, such as dispatch@example.org.");
        }
        return medium == Medium.WEBHOOK ? "" : Addresses.checked(medium, "sender", typed);
    }

    private static String certificate(String typed) {
        String pem = TypedText.lines("certificate", "The certificate", typed, 10_000);
        String advice = "Paste a certificate in PEM, from its BEGIN CERTIFICATE line on, and no private key.";
        try {
            if (!pem.isEmpty()
                    && (pem.contains("PRIVATE KEY")
                            || ServerConnection.certificates(pem).isEmpty())) {
                throw new BadInput("certificate", advice);
            }
        } catch (CertificateException e) {
            throw new BadInput("certificate", advice);
        }
        return pem;
    }
}

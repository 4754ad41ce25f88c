package org.greenline.paging.channels;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import java.net.URI;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.Properties;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.OAuthClient;

/**
 * A signed-in connection to a mail server.
 *
 * @param settings what it was opened with
 * @param signedIn the same with the password or token that the server saw, which its replies may repeat
 */
record SmtpConnection(ServerConnection settings, ServerConnection signedIn, Session session, Transport transport) {

    static SmtpConnection open(ServerConnection server, MailSockets sockets, ZonedDateTime now) throws DeliveryFailure {
        OAuthClient client = server.hookup().oauth();
        if (client == null) {
            return open(server, server.secret(), sockets);
        }
        Optional<Secret> kept = AccessTokens.kept(server, client, now);
        try {
            return open(server, kept.isPresent() ? kept.get() : AccessTokens.fetch(server, client, now), sockets);
        } catch (DeliveryFailure failure) {
            if (!failure.isPermanent()) {
                throw failure;
            }
            // A token can be revoked before it expires, so only the refusal of a new one is final.
            AccessTokens.forget(server, client);
            throw kept.isPresent() ? DeliveryFailure.temporary(failure.problem()) : failure;
        }
    }

    /** The server's verdict in this failure, if it gave one. A reply of 4xx asks for another try; 5xx is final. */
    static Optional<DeliveryFailure> verdictIn(Throwable failure, ServerConnection signedIn) {
        String reply = String.valueOf(failure.getMessage()).strip().replaceFirst("^.*, response: ", "");
        if (!reply.matches("(?s)[45]\\d\\d\\b.*")) {
            return Optional.empty();
        }
        String problem = "The mail server said: " + signedIn.withoutSecret(reply);
        return Optional.of(
                reply.startsWith("5") ? DeliveryFailure.permanent(problem) : DeliveryFailure.temporary(problem));
    }

    static String domainOf(Hookup hookup) {
        return hookup.sender().substring(hookup.sender().lastIndexOf('@') + 1);
    }

    private static SmtpConnection open(ServerConnection server, Secret password, MailSockets sockets)
            throws DeliveryFailure {
        Hookup hookup = server.hookup();
        ServerConnection signedIn = new ServerConnection(hookup, password);
        Session session = Session.getInstance(properties(server, sockets));
        try {
            Transport transport = session.getTransport("smtp");
            if (hookup.account().isEmpty()) {
                transport.connect();
            } else {
                transport.connect(hookup.account(), password.text());
            }
            return new SmtpConnection(server, signedIn, session, transport);
        } catch (MessagingException e) {
            sockets.cut();
            throw ServerConnection.causes(e).stream()
                    .flatMap(cause -> verdictIn(cause, signedIn).stream())
                    .findFirst()
                    .orElseGet(() -> sockets.hasExpired() ? tooSlow(hookup) : signedIn.broken(e));
        }
    }

    static DeliveryFailure tooSlow(Hookup hookup) {
        return DeliveryFailure.temporary("The mail server did not finish within "
                + MessageSender.TIMEOUTS_PER_ATTEMPT * hookup.timeoutSeconds() + " s.");
    }

    private static Properties properties(ServerConnection connection, MailSockets sockets) {
        Hookup hookup = connection.hookup();
        URI server = URI.create("smtp://" + hookup.endpoint());
        String millis = String.valueOf(hookup.timeoutSeconds() * 1000);
        String startTls = String.valueOf(hookup.security() == MailSecurity.STARTTLS);
        Properties settings = new Properties();
        settings.setProperty("mail.smtp.host", server.getHost());
        settings.setProperty("mail.smtp.port", String.valueOf(server.getPort()));
        // Otherwise the library looks this machine's name up, with no time-out.
        settings.setProperty("mail.smtp.localhost", domainOf(hookup));
        settings.setProperty("mail.smtp.connectiontimeout", millis);
        settings.setProperty("mail.smtp.timeout", millis);
        settings.setProperty("mail.smtp.quitwait", "false");
        // One wrong address must not keep a page from the others in its message.
        settings.setProperty("mail.smtp.sendpartial", "true");
        settings.setProperty("mail.smtp.starttls.enable", startTls);
        settings.setProperty("mail.smtp.starttls.required", startTls);
        settings.setProperty("mail.smtp.ssl.enable", String.valueOf(hookup.security() == MailSecurity.TLS));
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        settings.setProperty("mail.smtp.socketFactory.fallback", "false");
        settings.put("mail.smtp.socketFactory", sockets.plain());
        if (hookup.security() != MailSecurity.NONE) {
            settings.put(
                    "mail.smtp.ssl.socketFactory",
                    sockets.secure(connection.tls().getSocketFactory()));
        }
        if (hookup.oauth() != null) {
            settings.setProperty("mail.smtp.auth.mechanisms", "XOAUTH2");
        }
        return settings;
    }
}

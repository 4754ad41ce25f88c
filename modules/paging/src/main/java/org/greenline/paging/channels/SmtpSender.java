package org.greenline.paging.channels;

import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.time.format.DateTimeFormatter;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;

/** Hands a page to an SMTP server. The time-out holds for connecting and for each reply. */
final class SmtpSender {
    private static final Logger LOG = Logger.getLogger(SmtpSender.class.getName());

    private final ServerConnection connection;
    private final Hookup hookup;

    SmtpSender(ServerConnection connection) {
        this.connection = connection;
        hookup = connection.hookup();
    }

    void send(String address, Message message, String body) throws DeliveryFailure {
        Session session = Session.getInstance(settings());
        try {
            MimeMessage mail = compose(session, address, message, body);
            Transport server = session.getTransport("smtp");
            try {
                if (hookup.account().isEmpty()) {
                    server.connect();
                } else {
                    server.connect(hookup.account(), connection.secret().text());
                }
                server.sendMessage(mail, mail.getAllRecipients());
            } finally {
                disconnect(server);
            }
        } catch (MessagingException e) {
            throw explain(e);
        }
    }

    private MimeMessage compose(Session session, String address, Message message, String body)
            throws MessagingException {
        MimeMessage mail = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + message.key() + "@" + domain() + ">");
            }
        };
        mail.setFrom(new InternetAddress(hookup.sender(), true));
        mail.setRecipient(RecipientType.TO, new InternetAddress(address, true));
        mail.setHeader("Date", DateTimeFormatter.RFC_1123_DATE_TIME.format(message.local(message.postedAt())));
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setSubject(PageText.subject(message), "UTF-8");
        mail.setText(body, "UTF-8");
        mail.saveChanges();
        return mail;
    }

    private Properties settings() {
        URI server = URI.create("smtp://" + hookup.endpoint());
        String millis = String.valueOf(hookup.timeoutSeconds() * 1000);
        String startTls = String.valueOf(hookup.security() == MailSecurity.STARTTLS);
        Properties settings = new Properties();
        settings.setProperty("mail.smtp.host", server.getHost());
        settings.setProperty("mail.smtp.port", String.valueOf(server.getPort()));
        // Otherwise the library looks this machine's name up, with no time-out.
        settings.setProperty("mail.smtp.localhost", domain());
        settings.setProperty("mail.smtp.connectiontimeout", millis);
        settings.setProperty("mail.smtp.timeout", millis);
        settings.setProperty("mail.smtp.quitwait", "false");
        settings.setProperty("mail.smtp.starttls.enable", startTls);
        settings.setProperty("mail.smtp.starttls.required", startTls);
        settings.setProperty("mail.smtp.ssl.enable", String.valueOf(hookup.security() == MailSecurity.TLS));
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        settings.setProperty("mail.smtp.socketFactory.fallback", "false");
        if (hookup.security() != MailSecurity.NONE) {
            settings.put("mail.smtp.ssl.socketFactory", connection.tls().getSocketFactory());
        }
        return settings;
    }

    private String domain() {
        return hookup.sender().substring(hookup.sender().lastIndexOf('@') + 1);
    }

    /** By now the mail is accepted or refused, and a rude goodbye changes neither. */
    private static void disconnect(Transport server) {
        try {
            server.close();
        } catch (MessagingException e) {
            LOG.log(Level.FINE, "The mail server hung up first", e);
        }
    }

    /** A reply of 4xx asks for another try; 5xx is final. */
    private DeliveryFailure explain(MessagingException failure) {
        for (Throwable cause : ServerConnection.causes(failure)) {
            String reply = String.valueOf(cause.getMessage()).strip().replaceFirst("^.*, response: ", "");
            if (reply.matches("(?s)[45]\\d\\d\\b.*")) {
                String problem = "The mail server said: " + connection.withoutSecret(reply);
                return reply.startsWith("5") ? DeliveryFailure.permanent(problem) : DeliveryFailure.temporary(problem);
            }
        }
        return connection.broken(failure);
    }
}

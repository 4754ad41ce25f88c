package org.greenline.paging.channels;

import static java.util.stream.Collectors.toMap;

import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.schema.paging.Hookup;
import org.jspecify.annotations.Nullable;

/** Hands pages to an SMTP server, over one connection for as long as that lasts. Each conversation has a deadline. */
final class SmtpSender {

    private static final Logger LOG = Logger.getLogger(SmtpSender.class.getName());
    private static final Duration TO_SAY_GOODBYE = Duration.ofSeconds(1);

    private final MailSockets sockets = new MailSockets();
    private @Nullable SmtpConnection open;

    /** Several addresses get blind copies, so none sees another. */
    SendResult send(ServerConnection server, List<String> addresses, Message message, String body, Duration allowed)
            throws DeliveryFailure {
        CompletableFuture<Boolean> finished = sockets.expireAfter(allowed);
        try {
            SmtpConnection connection = connect(server, message.now());
            try {
                MimeMessage mail = compose(connection, addresses, message, body);
                connection.transport().sendMessage(mail, InternetAddress.parse(String.join(",", addresses), true));
                return SendResult.ACCEPTED;
            } catch (MessagingException e) {
                SendResult result = explain(connection, addresses, e);
                drop();
                return result;
            }
        } finally {
            finished.complete(true);
        }
    }

    boolean isConnected() {
        return open != null;
    }

    /** By now all mail is accepted or refused, and a rude goodbye changes neither. */
    void disconnect() {
        if (open == null) {
            return;
        }
        CompletableFuture<Boolean> finished = sockets.expireAfter(TO_SAY_GOODBYE);
        try {
            open.transport().close();
        } catch (MessagingException e) {
            LOG.log(Level.FINE, "The mail server hung up first", e);
        } finally {
            finished.complete(true);
            drop();
        }
    }

    /** Asking whether it is connected sends a NOOP, so a connection that the server has closed costs no attempt. */
    private SmtpConnection connect(ServerConnection server, ZonedDateTime now) throws DeliveryFailure {
        if (open == null || !open.settings().equals(server) || !open.transport().isConnected()) {
            drop();
            open = SmtpConnection.open(server, sockets, now);
        }
        return open;
    }

    private void drop() {
        sockets.cut();
        open = null;
    }

    private static MimeMessage compose(SmtpConnection connection, List<String> addresses, Message message, String body)
            throws MessagingException {
        Hookup hookup = connection.settings().hookup();
        MimeMessage mail = new MimeMessage(connection.session()) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + message.key() + "@" + SmtpConnection.domainOf(hookup) + ">");
            }
        };
        mail.setFrom(new InternetAddress(hookup.sender(), true));
        mail.setHeader("To", addresses.size() == 1 ? addresses.get(0) : "undisclosed-recipients:;");
        mail.setHeader("Date", DateTimeFormatter.RFC_1123_DATE_TIME.format(message.local(message.postedAt())));
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setSubject(PageText.subject(message), "UTF-8");
        mail.setText(body, "UTF-8");
        mail.saveChanges();
        return mail;
    }

    /** The library chains the refusals of single addresses, in their order, under any verdict on the whole message. */
    private SendResult explain(SmtpConnection connection, List<String> addresses, MessagingException failure) {
        Address[] sent = failure instanceof SendFailedException partly ? partly.getValidSentAddresses() : null;
        List<String> accepted = Stream.ofNullable(sent)
                .flatMap(Stream::of)
                .map(Address::toString)
                .toList();
        List<String> refused =
                addresses.stream().filter(it -> !accepted.contains(it)).toList();
        ServerConnection signedIn = connection.signedIn();
        List<DeliveryFailure> each = Stream.iterate(failure.getCause(), Objects::nonNull, Throwable::getCause)
                .limit(addresses.size())
                .flatMap(cause -> SmtpConnection.verdictIn(cause, signedIn).stream())
                .toList();
        if (each.size() == refused.size()) {
            return new SendResult(IntStream.range(0, each.size()).boxed().collect(toMap(refused::get, each::get)), "");
        }
        return SendResult.failed(
                refused,
                SmtpConnection.verdictIn(failure, signedIn)
                        .orElseGet(() -> (sockets.hasExpired()
                                        ? SmtpConnection.tooSlow(signedIn.hookup())
                                        : signedIn.broken(failure))
                                .leavingDoubt()));
    }
}

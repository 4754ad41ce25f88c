package org.greenline.paging.channels;

import java.time.Duration;
import java.util.List;
import org.greenline.schema.paging.Hookup;

/** Sends messages by a channel's medium, one at a time. It keeps its mail connection until it is closed. */
public final class MessageSender implements AutoCloseable {

    /** An SMTP conversation has several replies, each with the channel's time-out, but this many in all. */
    public static final int TIMEOUTS_PER_ATTEMPT = 3;

    private final SmtpSender mail = new SmtpSender();

    /** One attempt at one address. Returns only once the channel's server has accepted the page. */
    public static void sendOnce(Hookup hookup, Secret secret, String address, Message message) throws DeliveryFailure {
        try (MessageSender sender = new MessageSender()) {
            Duration allowed = Duration.ofSeconds((long) TIMEOUTS_PER_ATTEMPT * hookup.timeoutSeconds());
            DeliveryFailure failure = sender.send(hookup, secret, List.of(address), message, allowed)
                    .failures()
                    .get(address);
            if (failure != null) {
                throw failure;
            }
        }
    }

    /**
     * Throws when the attempt fails for every address alike.
     *
     * @param addresses several only for mail
     * @param allowed nothing is sent after this
     */
    public SendResult send(Hookup hookup, Secret secret, List<String> addresses, Message message, Duration allowed)
            throws DeliveryFailure {
        if (allowed.toSeconds() < hookup.timeoutSeconds()) {
            throw DeliveryFailure.temporary("Greenline was too busy to start in time.");
        }
        ServerConnection server = new ServerConnection(hookup, secret);
        String address = addresses.get(0);
        return switch (hookup.medium()) {
            case EMAIL -> mail.send(server, addresses, message, PageText.plain(message), allowed);
            case CADPAGE ->
                mail.send(server, addresses, message, Cadpage.of(message, hookup.city(), hookup.state()), allowed);
            case SMS -> Twilio.send(server, address, message);
            case WEBHOOK -> Webhook.send(server, message, "application/json", Webhook.json(address, message));
            case CAP -> Webhook.send(server, message, CapAlert.MEDIA_TYPE, CapAlert.of(message, hookup.sender()));
        };
    }

    public boolean isConnected() {
        return mail.isConnected();
    }

    @Override
    public void close() {
        mail.disconnect();
    }
}

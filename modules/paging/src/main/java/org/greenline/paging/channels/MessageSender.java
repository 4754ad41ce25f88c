package org.greenline.paging.channels;

import org.greenline.schema.paging.Hookup;

/** Makes one attempt at one address, by the channel's medium. */
public final class MessageSender {
    private MessageSender() {}

    /** Returns only once the channel's server has accepted the page. */
    public static void send(Hookup hookup, Secret secret, String address, Message message) throws DeliveryFailure {
        ServerConnection connection = new ServerConnection(hookup, secret);
        switch (hookup.medium()) {
            case EMAIL -> new SmtpSender(connection).send(address, message, PageText.plain(message));
            case CADPAGE -> new SmtpSender(connection).send(address, message, Cadpage.of(message, hookup.city()));
            case SMS -> Twilio.send(connection, address, message);
            case WEBHOOK -> Webhook.send(connection, message, "application/json", Webhook.json(address, message));
            case CAP -> Webhook.send(connection, message, CapAlert.MEDIA_TYPE, CapAlert.of(message, hookup.sender()));
        }
    }
}

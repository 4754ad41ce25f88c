package org.greenline.schema.paging;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A paging channel's connection settings, without its secret. What a medium has no use for is empty.
 *
 * @param endpoint a mail server's host and port, or a URL
 * @param account a mail user name, or a Twilio account SID
 * @param sender a mail address, a telephone number, or the name that a CAP alert gives as its sender
 * @param city what Cadpage's CITY says when no town is known
 * @param certificate in PEM, trusted in place of the public authorities
 * @param state what Cadpage's ST says
 * @param oauth absent when a mail server takes a password
 */
public record Hookup(
        Medium medium,
        String endpoint,
        MailSecurity security,
        String account,
        String sender,
        String city,
        String certificate,
        int timeoutSeconds,
        String state,
        @Nullable OAuthClient oauth,
        ChannelLimits limits)
        implements Serializable {

    public Hookup(
            Medium medium,
            String endpoint,
            MailSecurity security,
            String account,
            String sender,
            String city,
            String certificate,
            int timeoutSeconds) {
        this(
                medium,
                endpoint,
                security,
                account,
                sender,
                city,
                certificate,
                timeoutSeconds,
                "",
                null,
                ChannelLimits.NONE);
    }
}

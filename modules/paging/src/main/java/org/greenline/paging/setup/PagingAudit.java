package org.greenline.paging.setup;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.OAuthClient;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PagingChannel;

/** How channels and recipients read in the audit trail, which knows when a secret was set but not what it is. */
@ApplicationScoped
class PagingAudit implements AuditedArea {
    @Override
    public String name() {
        return "Paging";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(
                AuditedEntity.of(PagingChannel.class, PagingAudit::channel),
                AuditedEntity.of(PageRecipient.class, PagingAudit::recipient));
    }

    static Facts channel(PagingChannel channel) {
        Hookup hookup = channel.hookup();
        Optional<OAuthClient> oauth = Optional.ofNullable(hookup.oauth());
        return new Facts("Paging channel " + channel.name())
                .with("Name", channel.name())
                .with("Switched on", channel.enabled())
                .with("Medium", hookup.medium().label())
                .with("Server", hookup.endpoint())
                .with("Security", hookup.medium().byMail() ? hookup.security() : null)
                .with("Account", hookup.account())
                .with("Sender", hookup.sender())
                .with("City", hookup.city())
                .with("Trusted certificate", hookup.certificate())
                .with("Time-out in seconds", hookup.timeoutSeconds())
                .with("State", hookup.state())
                .with("OAuth token URL", oauth.map(OAuthClient::tokenUrl).orElse(null))
                .with("OAuth client ID", oauth.map(OAuthClient::clientId).orElse(null))
                .with("OAuth scope", oauth.map(OAuthClient::scope).orElse(null))
                .with("Most connections", limit(hookup.limits().connections()))
                .with("Most messages a minute", limit(hookup.limits().messagesPerMinute()))
                .with("Daily test at", channel.dailyTest())
                .with("Secret set at", channel.secretSetAt());
    }

    static Facts recipient(PageRecipient recipient) {
        return new Facts("Recipient " + recipient.name())
                .with("Name", recipient.name())
                .with("Channel", recipient.channel().name())
                .with("For", recipient.audience().label())
                .with("Address", recipient.address())
                .with("Gets the caller's words", recipient.withNarrative())
                .withEach(
                        "Kinds of page",
                        recipient.kinds().stream().map(PageKind::label).toList());
    }

    private static String limit(int most) {
        return most == 0 ? "" : String.valueOf(most);
    }
}

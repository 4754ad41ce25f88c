package org.greenline.paging.setup;

import static org.greenline.kernel.Roles.ADMIN;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.paging.channels.Addresses;
import org.greenline.paging.channels.ChannelSettingsCheck;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.Message;
import org.greenline.paging.channels.MessageSender;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.secrets.PagingKey;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.PagingChannel;
import org.jspecify.annotations.Nullable;

/** The service through which admins set up and test paging channels. */
@Stateless
@RolesAllowed(ADMIN)
public class Switchboard {
    /** A channel as it was typed. An empty secret keeps the one that is stored. */
    public record Entry(String name, boolean enabled, Hookup hookup, Secret secret) {}

    public record Listing(
            long id,
            String name,
            boolean enabled,
            Hookup hookup,
            @Nullable Instant secretSetAt,
            int recipients) implements Serializable {}

    /** The problem is empty when the server accepted the test page. */
    public record Trial(boolean sent, String problem) implements Serializable {}

    @PersistenceContext
    EntityManager em;

    @Inject
    Recipients recipients;

    @Inject
    PagingKey pagingKey;

    @Inject
    Clock clock;

    @Inject
    Event<ChannelsChanged> changes;

    public List<Listing> all() {
        return channels().stream().map(this::listing).toList();
    }

    public Listing channel(long id) {
        return listing(found(id));
    }

    public Listing add(Entry entry) {
        PagingChannel channel = new PagingChannel(
                freeName(entry.name(), 0), entry.enabled(), ChannelSettingsCheck.checked(entry.hookup()));
        keep(channel, entry.secret(), false);
        em.persist(channel);
        changes.fire(new ChannelsChanged());
        return listing(channel);
    }

    public Listing amend(long id, Entry entry) {
        PagingChannel channel = found(id);
        Hookup before = channel.hookup();
        if (entry.hookup().medium() != before.medium()) {
            throw new BadInput("medium", "A channel keeps its medium, since its recipients' addresses depend on it.");
        }
        channel.setUp(freeName(entry.name(), id), entry.enabled(), ChannelSettingsCheck.checked(entry.hookup()));
        keep(channel, entry.secret(), ChannelSettingsCheck.sameParty(before, channel.hookup()));
        changes.fire(new ChannelsChanged());
        return listing(channel);
    }

    /** Pages that were still on their way through it fail, in sight of the dispatchers. */
    public void remove(long id) {
        PagingChannel channel = found(id);
        recipients.of(channel).forEach(em::remove);
        em.remove(channel);
        changes.fire(new ChannelsChanged());
    }

    public List<Recipients.Listing> recipients(long id) {
        return recipients.listings(found(id));
    }

    /** Whom a recipient can stand for in the fleet. */
    public List<Recipients.Subject> subjects() {
        return recipients.subjects();
    }

    public Recipients.Listing addRecipient(long id, Recipients.Entry entry) {
        changes.fire(new ChannelsChanged());
        return recipients.add(found(id), entry);
    }

    public void removeRecipient(long id, long recipient) {
        changes.fire(new ChannelsChanged());
        recipients.remove(found(id), recipient);
    }

    /** Makes one attempt now, past the outbox, and works on a channel that is switched off. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Trial test(long id, String typedAddress) {
        PagingChannel channel = found(id);
        String address = Addresses.checked(channel.medium(), "address", typedAddress);
        try {
            MessageSender.send(
                    channel.hookup(),
                    pagingKey.decrypt(channel.sealedSecret()),
                    address,
                    Message.test(ZonedDateTime.now(clock)));
            return new Trial(true, "");
        } catch (DeliveryFailure e) {
            return new Trial(false, e.problem());
        }
    }

    private void keep(PagingChannel channel, Secret typed, boolean sameParty) {
        if (!ChannelSettingsCheck.needsSecret(channel.hookup())) {
            if (!typed.isEmpty()) {
                throw new BadInput("account", "Give the user name that goes with the password.");
            }
            channel.forgetSecret();
        } else if (!typed.isEmpty() || channel.sealedSecret().isEmpty()) {
            ChannelSettingsCheck.check(channel.medium(), typed);
            channel.keepSecret(pagingKey.encrypt(typed), clock.instant());
        } else if (!sameParty) {
            throw new BadInput("secret", "The server or the account has changed, so enter the secret again.");
        }
    }

    private String freeName(String typed, long id) {
        String name = TypedText.required("name", "The name", typed, 60);
        if (channels().stream()
                .anyMatch(other -> other.id() != id && other.name().equalsIgnoreCase(name))) {
            throw new BadInput("name", "Another paging channel is called " + name + ".");
        }
        return name;
    }

    private List<PagingChannel> channels() {
        return em.createQuery("from PagingChannel order by name", PagingChannel.class)
                .getResultList();
    }

    private PagingChannel found(long id) {
        PagingChannel channel = em.find(PagingChannel.class, id);
        if (channel == null) {
            throw new NotFound("There is no paging channel " + id + ".");
        }
        return channel;
    }

    private Listing listing(PagingChannel it) {
        return new Listing(
                it.id(),
                it.name(),
                it.enabled(),
                it.hookup(),
                it.secretSetAt(),
                recipients.of(it).size());
    }
}

package org.greenline.paging.setup;

import static java.util.Objects.requireNonNullElse;
import static org.greenline.kernel.Roles.ADMIN;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.access.edits.AsShown;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.paging.PageQueries;
import org.greenline.paging.PageView;
import org.greenline.paging.channels.Addresses;
import org.greenline.paging.channels.ChannelSettingsCheck;
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.Message;
import org.greenline.paging.channels.MessageSender;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.channels.Webhook;
import org.greenline.paging.secrets.PagingKey;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PagingChannel;
import org.jspecify.annotations.Nullable;

/** The service through which admins set up and test paging channels. */
@Stateless
@RolesAllowed(ADMIN)
public class Switchboard {
    /**
     * A channel as it was typed.
     *
     * @param secret empty keeps the one that is stored, and gives a new signed channel a key of Greenline's making
     * @param dailyTest the time of the daily test page, such as 08:00; empty for none
     */
    public record Entry(String name, boolean enabled, Hookup hookup, Secret secret, String dailyTest) {

        public Entry(String name, boolean enabled, Hookup hookup, Secret secret) {
            this(name, enabled, hookup, secret, "");
        }
    }

    /**
     * A channel as it is stored.
     *
     * @param lastTest the latest daily test page
     * @param signingKey only in the answer to the act that made it
     */
    public record Listing(
            long id,
            String name,
            boolean enabled,
            Hookup hookup,
            @Nullable Instant secretSetAt,
            int recipients,
            String dailyTest,
            @Nullable PageView lastTest,
            @Nullable String signingKey)
            implements Serializable {}

    /** What a form shows of a channel, which is all but its secret. */
    public record Settings(String name, boolean enabled, Hookup hookup, String dailyTest) implements Serializable {
        public Entry with(Secret secret) {
            return new Entry(name, enabled, hookup, secret, dailyTest);
        }
    }

    /** The problem is empty when the server accepted the test page. */
    public record Trial(boolean sent, String problem) implements Serializable {}

    @PersistenceContext
    EntityManager em;

    @Inject
    Recipients recipients;

    @Inject
    PagingKey pagingKey;

    @Inject
    PageQueries pages;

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
        Secret made = channel.medium().signed() && entry.secret().isEmpty() ? Webhook.newKey() : null;
        keep(channel, requireNonNullElse(made, entry.secret()), false);
        channel.testDailyAt(ChannelSettingsCheck.dailyTest(entry.dailyTest()), ZonedDateTime.now(clock));
        em.persist(channel);
        changes.fire(new ChannelsChanged());
        return listing(channel, made);
    }

    public Listing amend(long id, Entry entry) {
        PagingChannel channel = found(id);
        Hookup before = channel.hookup();
        if (entry.hookup().medium() != before.medium()) {
            throw new BadInput("medium", "A channel keeps its medium, since its recipients' addresses depend on it.");
        }
        channel.setUp(freeName(entry.name(), id), entry.enabled(), ChannelSettingsCheck.checked(entry.hookup()));
        keep(channel, entry.secret(), ChannelSettingsCheck.sameParty(before, channel.hookup()));
        channel.testDailyAt(ChannelSettingsCheck.dailyTest(entry.dailyTest()), ZonedDateTime.now(clock));
        changes.fire(new ChannelsChanged());
        return listing(channel);
    }

    public AsShown<Settings> forEditing(long id) {
        PagingChannel it = found(id);
        return new AsShown<>(
                new Settings(it.name(), it.enabled(), it.hookup(), it.dailyTest()), PagingAudit.channel(it));
    }

    /** For a form: refused if the channel is no longer as it was shown. */
    public Listing amend(long id, AsShown<Settings> shown, Entry entry) {
        em.find(PagingChannel.class, id, LockModeType.PESSIMISTIC_WRITE);
        shown.requireStill(forEditing(id));
        return amend(id, entry);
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
        return recipients.save(found(id), 0, entry);
    }

    /** Pages that wait for the old address go to the new one. */
    public Recipients.Listing amendRecipient(long id, long recipient, Recipients.Entry entry) {
        changes.fire(new ChannelsChanged());
        PagingChannel channel = found(id);
        return recipients.save(channel, recipients.found(channel, recipient).id(), entry);
    }

    public AsShown<Recipients.Entry> recipientForEditing(long id, long recipient) {
        return recipients.forEditing(found(id), recipient);
    }

    /** For a form: refused if the recipient is no longer as it was shown. */
    public Recipients.Listing amendRecipient(
            long id, long recipient, AsShown<Recipients.Entry> shown, Recipients.Entry entry) {
        em.find(PageRecipient.class, recipient, LockModeType.PESSIMISTIC_WRITE);
        shown.requireStill(recipientForEditing(id, recipient));
        return amendRecipient(id, recipient, entry);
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
            MessageSender.sendOnce(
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
        return listing(it, null);
    }

    private Listing listing(PagingChannel it, @Nullable Secret made) {
        return new Listing(
                it.id(),
                it.name(),
                it.enabled(),
                it.hookup(),
                it.secretSetAt(),
                recipients.of(it).size(),
                it.dailyTest(),
                it.dailyTest().isEmpty() ? null : pages.lastTest(it.id()).orElse(null),
                made == null ? null : made.text());
    }
}

package org.greenline.paging.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.channels.Message;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PagingChannel;
import org.greenline.schema.paging.PostedPage;

/** Posts each channel's daily test page. It goes as any page does, so a failure alerts the consoles. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class DailyTestPages {

    /** A server that was down at the time must not wake the crews with a test when it comes back. */
    private static final Duration LATEST = Duration.ofHours(1);

    @PersistenceContext
    EntityManager em;

    @Inject
    Outbox outbox;

    @Inject
    Clock clock;

    public void postDue() {
        Instant now = clock.instant();
        for (long id : em.createQuery("select id from PagingChannel where nextTestAt <= :now order by id", Long.class)
                .setParameter("now", now)
                .getResultList()) {
            // Under the lock, since every node looks.
            PagingChannel channel = em.find(PagingChannel.class, id, LockModeType.PESSIMISTIC_WRITE);
            Instant due = channel == null ? null : channel.nextTestAt();
            if (channel != null && due != null && !due.isAfter(now)) {
                channel.scheduleTestAfter(now.atZone(clock.getZone()));
                if (due.plus(LATEST).isAfter(now)) {
                    post(channel, now);
                }
            }
        }
    }

    private void post(PagingChannel channel, Instant now) {
        Routing routing = new Routing(PageKind.TEST, false, List.of());
        List<PageRecipient> recipients = routing.choose(outbox.listedFor(routing, null)).stream()
                .filter(it -> it.channel().id() == channel.id())
                .toList();
        if (!recipients.isEmpty()) {
            Message test = Message.test(now.atZone(clock.getZone()));
            PostedPage page = new PostedPage(
                    PageKind.TEST,
                    null,
                    "",
                    "",
                    "DAILY " + test.headline(),
                    test.text(),
                    null,
                    null,
                    SceneMapper.of(test.place()),
                    List.of(),
                    List.of(),
                    now,
                    Caller.SYSTEM);
            outbox.store(page, recipients);
        }
    }
}

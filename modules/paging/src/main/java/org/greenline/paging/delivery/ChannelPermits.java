package org.greenline.paging.delivery;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.schema.paging.ChannelLimits;
import org.greenline.schema.paging.ChannelPermit;
import org.greenline.schema.paging.ChannelPermit.Purpose;
import org.greenline.schema.paging.PagingChannel;

/** Keeps a channel within its limits on all nodes together. The caller holds the channel's lock. */
@ApplicationScoped
class ChannelPermits {

    /** The ids of an attempt's permits; 0 where the channel has no such limit. */
    record Granted(long connection, long message) {}

    private static final Duration MINUTE = Duration.ofMinutes(1);

    @PersistenceContext
    EntityManager em;

    /**
     * Empty when a limit is reached.
     *
     * @param connection the permit of a connection that the worker has open; else 0
     */
    Optional<Granted> claim(PagingChannel channel, long connection, Instant now, Instant leaseEnd) {
        ChannelLimits limits = channel.hookup().limits();
        if (limits.equals(ChannelLimits.NONE)) {
            return Optional.of(new Granted(0, 0));
        }
        List<ChannelPermit> all = em.createQuery(
                        "from ChannelPermit where channelId = :id order by id", ChannelPermit.class)
                .setParameter("id", channel.id())
                .getResultList();
        all.stream().filter(it -> !it.heldAt(now)).forEach(it -> release(it.id()));
        List<ChannelPermit> held = all.stream().filter(it -> it.heldAt(now)).toList();
        ChannelPermit own =
                held.stream().filter(it -> it.id() == connection).findFirst().orElse(null);
        if ((own == null && isReached(limits.connections(), held, Purpose.CONNECTION))
                || isReached(limits.messagesPerMinute(), held, Purpose.MESSAGE)) {
            return Optional.empty();
        }
        Instant closedBy = leaseEnd.plus(DeliveryWorkers.KEEP_OPEN);
        if (own != null) {
            own.holdUntil(closedBy);
        }
        return Optional.of(new Granted(
                own != null ? own.id() : issue(channel, limits.connections(), Purpose.CONNECTION, closedBy),
                issue(channel, limits.messagesPerMinute(), Purpose.MESSAGE, leaseEnd.plus(MINUTE))));
    }

    /** A message counts for a minute from the end of its attempt, and not at all if it certainly did not go. */
    void attemptEnded(Granted permits, boolean mayHaveGone, Instant now) {
        if (permits.message() != 0) {
            Optional.ofNullable(em.find(ChannelPermit.class, permits.message()))
                    .ifPresent(it -> it.holdUntil(mayHaveGone ? now.plus(MINUTE) : now));
        }
    }

    void release(long permit) {
        em.createQuery("delete from ChannelPermit where id = :id")
                .setParameter("id", permit)
                .executeUpdate();
    }

    private long issue(PagingChannel channel, int limit, Purpose purpose, Instant until) {
        if (limit == 0) {
            return 0;
        }
        ChannelPermit permit = new ChannelPermit(channel.id(), purpose, until);
        em.persist(permit);
        return permit.id();
    }

    private static boolean isReached(int limit, List<ChannelPermit> held, Purpose purpose) {
        return limit > 0 && held.stream().filter(it -> it.purpose() == purpose).count() >= limit;
    }
}

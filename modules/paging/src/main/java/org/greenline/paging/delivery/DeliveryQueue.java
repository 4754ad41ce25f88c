package org.greenline.paging.delivery;

import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.PageDelivery;

/**
 * The order in which a channel's deliveries may go. At each address, pages about one incident or for one unit go one at a
 * time, oldest first. So a cancellation neither overtakes its dispatch nor follows the unit's next one.
 *
 * @param deliveries those under way and those that await a receipt, in the order of their pages
 */
record DeliveryQueue(List<PageDelivery> deliveries, Instant now) {

    /** Texts that are queued together can change places, so the next waits this long for the last one's receipt. */
    static final Duration BETWEEN_TEXTS = Duration.ofSeconds(5);

    private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(1);

    List<PageDelivery> ready() {
        Map<String, List<PageDelivery>> byAddress = deliveries.stream().collect(groupingBy(PageDelivery::address));
        return deliveries.stream()
                .filter(it -> isReady(it, byAddress.getOrDefault(it.address(), List.of())))
                .toList();
    }

    private boolean isReady(PageDelivery delivery, List<PageDelivery> atAddress) {
        return (delivery.due(now) || isHoldingUpNews(delivery, atAddress))
                && atAddress.stream().noneMatch(other -> goesFirst(other, delivery) && areRelated(other, delivery));
    }

    private boolean goesFirst(PageDelivery other, PageDelivery delivery) {
        Instant sentAt = other.settledAt();
        return other.inFlight(now)
                || (other.underWay() && other.page().id() < delivery.page().id())
                || (other.receipt() == DeliveryReceipt.AWAITED
                        && sentAt != null
                        && sentAt.plus(BETWEEN_TEXTS).isAfter(now));
    }

    /** A new page does not sit out the pause of one that failed before it: that one is tried again at once. */
    private boolean isHoldingUpNews(PageDelivery delivery, List<PageDelivery> atAddress) {
        Instant tried = delivery.attemptedAt();
        return delivery.state() == DeliveryState.RETRYING
                && tried != null
                && !tried.plus(BETWEEN_ATTEMPTS).isAfter(now)
                && atAddress.stream()
                        .anyMatch(other -> other.underWay()
                                && other.page().postedAt().isAfter(tried)
                                && areRelated(other, delivery));
    }

    private static boolean areRelated(PageDelivery one, PageDelivery other) {
        return one.page().incidentId() == other.page().incidentId()
                || !Collections.disjoint(one.page().units(), other.page().units());
    }
}

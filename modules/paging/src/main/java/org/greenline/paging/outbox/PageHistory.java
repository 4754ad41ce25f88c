package org.greenline.paging.outbox;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;

/** The deliveries of one series of pages, in the order of their pages: what the field may have been told. */
public record PageHistory(List<PageDelivery> deliveries) {

    private static final Comparator<PageDelivery> AS_SENT = Comparator.comparing(
            it -> requireNonNullElse(it.attemptedAt(), it.page().postedAt()));

    public PageHistory at(long channel, String address) {
        return only(it -> it.isTo(channel, address));
    }

    /** With the channel's addresses that are no longer listed, since this one may have taken their place. */
    public PageHistory atOrBefore(long channel, String address, List<PageRecipient> listed) {
        return only(it -> it.isTo(channel, address)
                || (it.channelId() == channel
                        && it.mayHaveArrived()
                        && listed.stream().noneMatch(to -> it.isTo(to.channel().id(), to.address()))));
    }

    public PageHistory only(Predicate<PageDelivery> which) {
        return new PageHistory(deliveries.stream().filter(which).toList());
    }

    /** Whether a page that calls on the unit has arrived, may have, or may yet. */
    public boolean hasNamed(String unit) {
        return deliveries.stream()
                .filter(it ->
                        it.page().kind() != PageKind.CANCELLATION && it.page().kind() != PageKind.ADVANCE_NOTICE)
                .anyMatch(it -> (it.mayHaveArrived() || it.underWay()) && names(it, unit));
    }

    /** Whether anyone was to be paged for the unit, whatever came of that. */
    public boolean wasMeantFor(String unit) {
        return deliveries.stream()
                .anyMatch(it -> it.page().units().contains(unit)
                        && !it.page().unreached().contains(unit));
    }

    /** The last page for the unit that has arrived, or may have. */
    public Optional<PageDelivery> lastFor(String unit) {
        return deliveries.stream()
                .filter(it -> it.mayHaveArrived() && names(it, unit))
                .sorted(AS_SENT)
                .reduce((earlier, later) -> later);
    }

    private static boolean names(PageDelivery delivery, String unit) {
        return (delivery.arrivedAsTold()
                        ? delivery.told().units()
                        : delivery.page().units())
                .contains(unit);
    }
}

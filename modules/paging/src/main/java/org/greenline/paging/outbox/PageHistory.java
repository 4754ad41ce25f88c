package org.greenline.paging.outbox;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;

/** The deliveries of one series of pages, in the order of their pages: what the field may have been told. */
public record PageHistory(List<PageDelivery> deliveries) {

    private static final Comparator<PageDelivery> AS_SENT = Comparator.comparing(
            it -> requireNonNullElse(it.attemptedAt(), it.page().postedAt()));

    public PageHistory at(long channel, String address) {
        return only(it -> it.isTo(channel, address));
    }

    public PageHistory only(Predicate<PageDelivery> which) {
        return new PageHistory(deliveries.stream().filter(which).toList());
    }

    /** Whether a page that calls on the unit has arrived, may have, or may yet. */
    public boolean hasNamed(String unit) {
        return deliveries.stream()
                .filter(it -> it.page().kind() != PageKind.CANCELLATION)
                .anyMatch(it -> (it.mayHaveArrived() || it.underWay()) && names(it, unit));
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

package org.greenline.mutualaid;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * An incident's help from outside.
 *
 * @param toAsk closest first
 * @param orders oldest first
 * @param visitors those that are on it now
 */
public record AidView(List<UnitToAsk> toAsk, List<OrderView> orders, List<VisitorView> visitors) {
    /** Its miles are in a straight line, and absent when it or the call has no position. */
    public record UnitToAsk(
            String designator,
            String kind,
            @Nullable Integer type,
            String agency,
            String agencyName,
            String station,
            @Nullable Double miles) {}

    public record VisitorView(
            String designator, String kind, @Nullable Integer type, String home, String order, UnitStatus status) {}

    public boolean hasAny() {
        return !toAsk.isEmpty() || !orders.isEmpty() || !visitors.isEmpty();
    }

    /** What still needs a dispatcher, in a line; empty when nothing does. */
    public String pending() {
        long open = orders.stream().filter(OrderView::open).count();
        long overdue = orders.stream().filter(OrderView::overdue).count();
        return Stream.of(
                        toAsk.isEmpty()
                                ? ""
                                : "ask for " + toAsk.get(0).designator()
                                        + (toAsk.size() == 1 ? "" : " and " + (toAsk.size() - 1) + " more"),
                        open == 0 ? "" : open + (open == 1 ? " order" : " orders") + " open",
                        overdue == 0 ? "" : overdue + " to chase")
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
    }
}

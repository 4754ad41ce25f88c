package org.greenline.mutualaid.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.ARRIVED;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.EN_ROUTE;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.GONE;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.PROMISED;
import static org.greenline.schema.mutualaid.AidOrderPart.Stage.WITHDRAWN;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.Visitor;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;

/**
 * How far an order has come, by its promises and its visitors.
 *
 * @param parts its own that are not withdrawn, oldest first
 */
public record OrderProgress(AidOrder order, List<AidOrderPart> parts) {
    /** Picks its own from the parts of any orders. */
    public static OrderProgress of(AidOrder order, List<AidOrderPart> all) {
        return new OrderProgress(
                order,
                all.stream()
                        .filter(it -> it.orderId() == order.id() && it.stage() != WITHDRAWN)
                        .toList());
    }

    public static OrderProgress of(Snapshot at, AidOrder order) {
        return of(order, at.rowsOn(order.incidentId(), AidOrderPart.class));
    }

    /** By the counts in its words. At least one while it is open. */
    public int stillToCome() {
        return order.open() ? Math.max(1, total() - counted(ARRIVED)) : 0;
    }

    /** The promises that have not been kept yet, the earliest first. */
    public List<AidOrderPart> awaited() {
        List<AidOrderPart> promises = promises();
        int unnamed = at(ARRIVED)
                .filter(it -> promises.stream().noneMatch(promise -> names(promise, it)))
                .mapToInt(AidOrderPart::countsAs)
                .sum();
        List<AidOrderPart> awaited = new ArrayList<>();
        for (AidOrderPart promise : promises) {
            int owed = (isAsOrdered(promise) ? total() - countOfParticulars() : OrderWords.count(promise.words()))
                    - at(ARRIVED)
                            .filter(it -> names(promise, it))
                            .mapToInt(it -> Math.max(1, it.countsAs()))
                            .sum();
            int kept = OrderWords.names(promise.words()).isEmpty() ? Math.max(0, Math.min(owed, unnamed)) : 0;
            unnamed -= kept;
            boolean reopenedIt =
                    hasAllCome() && at(ARRIVED).allMatch(it -> it.changedAt().isBefore(promise.changedAt()));
            if (owed > kept || reopenedIt) {
                awaited.add(promise);
            }
        }
        return awaited;
    }

    public Optional<Instant> expectedAt() {
        return awaited().stream()
                .flatMap(it -> Stream.ofNullable(it.expectedAt()))
                .findFirst();
    }

    /** All that has been promised and still holds, kept or not. */
    public String promised() {
        return promises().stream().map(AidOrderPart::words).collect(joining(", "));
    }

    /** When each awaited thing is promised for, and what it is, if that is not what was ordered. */
    public String awaitedInWords(ZonedDateTime now) {
        return awaited().stream()
                .collect(groupingBy(
                        it -> when(it, now),
                        LinkedHashMap::new,
                        mapping(
                                it -> isAsOrdered(it) && !particulars().isEmpty() ? "the rest" : it.words(),
                                joining(" and "))))
                .entrySet()
                .stream()
                .map(it -> it.getValue().equals(order.wanted()) ? it.getKey() : it.getValue() + ", " + it.getKey())
                .collect(joining("; "));
    }

    /** The designators of its visitors that are at this stage. */
    public String visitors(AidOrderPart.Stage stage) {
        return at(stage).map(AidOrderPart::words).collect(joining(", "));
    }

    public boolean isAllOnItsWay() {
        return counted(EN_ROUTE) > 0 && counted(ARRIVED) + counted(EN_ROUTE) >= total();
    }

    public Instant lastNewsAt() {
        return parts.stream()
                .map(AidOrderPart::changedAt)
                .reduce(order.lastWordAt(), (one, other) -> one.isAfter(other) ? one : other);
    }

    boolean hasAllCome() {
        return counted(ARRIVED) >= total();
    }

    /** The promises that new words take the place of. Any others stand beside them. */
    List<AidOrderPart> replacedBy(String words) {
        List<AidOrderPart> awaited = awaited();
        // Also one whose visitor dropped out, which would otherwise hold again when that is back.
        List<AidOrderPart> again = at(PROMISED)
                .filter(it -> OrderWords.names(words).stream().anyMatch(name -> OrderWords.mention(it.words(), name)))
                .toList();
        int spare = total() - counted(ARRIVED) - OrderWords.count(words);
        if (spare <= 0) {
            return Stream.concat(awaited.stream(), again.stream()).distinct().toList();
        }
        List<AidOrderPart> particular =
                awaited.stream().filter(it -> !isAsOrdered(it)).toList();
        if (!again.isEmpty()
                || particular.stream()
                                .mapToInt(it -> OrderWords.count(it.words()))
                                .sum()
                        <= spare) {
            return again;
        }
        return particular.stream()
                .filter(it -> OrderWords.names(it.words()).isEmpty())
                .limit(1)
                .toList();
    }

    /** How many of the things ordered a visitor is: none if it is of another kind, or the rest that is owed is. */
    int worthOf(Manual manual, Visitor visitor) {
        int places = Math.max(
                OrderWords.placesFor(manual, order.wanted(), visitor).orElse(total()),
                OrderWords.placesFor(manual, particulars(), visitor).orElse(0));
        int taken = Stream.concat(at(ARRIVED), at(EN_ROUTE))
                .filter(it -> it.kind().equals(visitor.kind()) && !it.words().equals(visitor.designator()))
                .mapToInt(AidOrderPart::countsAs)
                .sum();
        if (places < OrderWords.count(order.wanted()) && taken >= places) {
            return 0;
        }
        int size = OrderWords.areTeams(brings()) ? 1 : VisitorWords.size(manual, visitor);
        return places < OrderWords.count(order.wanted()) ? Math.min(size, places - taken) : size;
    }

    boolean mentions(String designator) {
        return OrderWords.mention(order.wanted(), designator)
                || parts.stream().anyMatch(it -> OrderWords.mention(it.words(), designator));
    }

    Stream<AidOrderPart> at(AidOrderPart.Stage stage) {
        return parts.stream().filter(it -> it.stage() == stage);
    }

    /** The earliest first. One of a single visitor that has since dropped out no longer holds. */
    private List<AidOrderPart> promises() {
        return at(PROMISED)
                .filter(promise -> OrderWords.count(promise.words()) > 1
                        || at(GONE).noneMatch(it ->
                                names(promise, it) && !it.changedAt().isBefore(promise.changedAt())))
                .sorted(Comparator.comparing(it -> Objects.requireNonNullElse(it.expectedAt(), Instant.MAX)))
                .toList();
    }

    /** What is promised in other words than the order's. */
    private String particulars() {
        return promises().stream()
                .filter(it -> !isAsOrdered(it))
                .map(AidOrderPart::words)
                .collect(joining(", "));
    }

    private int countOfParticulars() {
        return promises().stream()
                .filter(it -> !isAsOrdered(it))
                .mapToInt(it -> OrderWords.count(it.words()))
                .sum();
    }

    /** A promise that names less than was ordered leaves the rest owed. */
    private int total() {
        return Math.max(OrderWords.count(order.wanted()), countOfParticulars());
    }

    private String brings() {
        return total() > OrderWords.count(order.wanted()) ? particulars() : order.wanted();
    }

    private int counted(AidOrderPart.Stage stage) {
        return at(stage).mapToInt(AidOrderPart::countsAs).sum();
    }

    private boolean isAsOrdered(AidOrderPart promise) {
        return promise.words().equals(order.wanted());
    }

    private static boolean names(AidOrderPart promise, AidOrderPart visitor) {
        return OrderWords.mention(promise.words(), visitor.words());
    }

    private static String when(AidOrderPart promise, ZonedDateTime now) {
        Instant at = promise.expectedAt();
        return at == null ? "no time yet" : "expected at " + TypedTime.said(at, now);
    }
}

package org.greenline.incidents.cards;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommendation.Shortfall;
import org.greenline.incidents.cards.RunCards.FirstAssignment;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Fills a run card with the closest available units. A crew that staffs several vehicles goes once. */
public final class Recommender {

    private record Ranked(UnitView unit, double miles, boolean preferred) implements Comparable<Ranked> {

        @Override
        public int compareTo(Ranked other) {
            int order = Double.compare(miles, other.miles);
            order = order == 0 ? Boolean.compare(other.preferred, preferred) : order;
            return order == 0
                    ? unit.designator().text().compareTo(other.unit.designator().text())
                    : order;
        }
    }

    private final RunCards cards;
    private final UnaryOperator<String> kindNames;
    private final Collection<UnitView> fleet;
    private final Map<String, List<UnitView>> availableByKind = new HashMap<>();
    private @Nullable Position middle;

    public Recommender(Manual manual, Collection<UnitView> fleet) {
        this(RunCards.of(manual), UnitKinds.of(manual)::nameOf, fleet);
    }

    Recommender(RunCards cards, UnaryOperator<String> kindNames, Collection<UnitView> fleet) {
        this.cards = cards;
        this.kindNames = kindNames;
        this.fleet = fleet;
    }

    /** The units that the card asks for beyond those already assigned. */
    public Recommendation balance(EventCode type, Location location, Collection<UnitView> assigned) {
        FirstAssignment card = cards.firstAssignment(type, location.agency()).orElse(null);
        if (card == null) {
            return Recommendation.none(type + " has no run card. Name the units to send.");
        }
        List<Need> needs = Need.less(card.needs(), assigned);
        if (needs.isEmpty()) {
            String why = card.needs().isEmpty() ? type + " gets no units by its run card." : "The run card is filled.";
            return new Recommendation(List.of(), List.of(), card.citation(), card.response(), why);
        }
        return fill(card, needs, location);
    }

    /** The closest units for needs that come from a request rather than a card. */
    public Recommendation fill(List<Need> needs, Location location, Citation citation) {
        return fill(new FirstAssignment(needs, "", citation), Need.less(needs, List.of()), location);
    }

    private Recommendation fill(FirstAssignment card, List<Need> needs, Location location) {
        Recommendation inCardOrder = fill(card, needs, needs, location);
        if (inCardOrder.shortfalls().isEmpty()) {
            return inCardOrder;
        }
        // The crew of a scarce vehicle may have gone on a common one.
        List<Need> scarcestFirst = needs.stream()
                .sorted(comparingLong(need -> ofKind(need).size()))
                .toList();
        Recommendation other = fill(card, needs, scarcestFirst, location);
        return other.missing() < inCardOrder.missing() ? other : inCardOrder;
    }

    private Recommendation fill(FirstAssignment card, List<Need> needs, List<Need> order, Location location) {
        Position from = location.position() == null ? middle() : location.position();
        List<Pick> picks = new ArrayList<>();
        List<Shortfall> shortfalls = new ArrayList<>();
        Set<Object> crews = new HashSet<>();
        for (Need need : order) {
            int found = 0;
            Queue<Ranked> closest = closestFirst(need, from);
            while (found < need.count() && !closest.isEmpty()) {
                UnitView unit = closest.remove().unit();
                if (crews.add(unit.crew() == null ? unit.id() : unit.crew())) {
                    picks.add(pick(unit, ++found, location));
                }
            }
            if (found < need.count()) {
                int missing = need.count() - found;
                String text = "%s: %d short, with %d available of the %d needed."
                        .formatted(
                                (need.requiredType() == null ? "" : "Type " + need.requiredType() + " ")
                                        + kindNames.apply(need.kind()),
                                missing,
                                found,
                                need.count());
                shortfalls.add(new Shortfall(need.kind(), missing, text));
            }
        }
        List<String> kinds = needs.stream().map(Need::kind).toList();
        picks.sort(comparingInt(pick -> kinds.indexOf(pick.unit().kind())));
        return new Recommendation(picks, shortfalls, card.citation(), card.response(), basis(location));
    }

    private List<UnitView> ofKind(Need need) {
        return availableByKind.computeIfAbsent(need.kind(), this::available).stream()
                .filter(need::metBy)
                .toList();
    }

    private List<UnitView> available(String kind) {
        return fleet.stream()
                .filter(unit ->
                        unit.status() == UnitStatus.AVAILABLE && unit.kind().equals(kind))
                .toList();
    }

    /** A heap, since a card takes only the first few. */
    private Queue<Ranked> closestFirst(Need need, @Nullable Position from) {
        List<Ranked> ranked = new ArrayList<>();
        for (UnitView unit : ofKind(need)) {
            ranked.add(new Ranked(
                    unit, Objects.requireNonNullElse(miles(unit, from), Double.MAX_VALUE), isPreferred(unit, need)));
        }
        return new PriorityQueue<>(ranked);
    }

    private static boolean isPreferred(UnitView unit, Need need) {
        return need.preferredType() == null || need.preferredType().equals(unit.type());
    }

    private static Pick pick(UnitView unit, int rank, Location location) {
        Double miles = miles(unit, location.position());
        if (miles == null) {
            String unknown = location.position() == null ? "the call is unlocated" : "its position is unknown";
            return new Pick(unit, null, "Available at " + unit.station() + "; " + unknown);
        }
        return new Pick(
                unit,
                Math.round(miles * 100) / 100.0,
                String.format(Locale.US, "%s available: %.1f mi from %s", closest(rank), miles, unit.station()));
    }

    private static String closest(int rank) {
        if (rank == 1) {
            return "Closest";
        }
        int last = rank / 10 == 1 ? 0 : rank % 10;
        return rank + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th") + " closest";
    }

    private static String basis(Location location) {
        if (location.position() == null) {
            return "The call is unlocated, so these are the units nearest the middle of the county, which may not be"
                    + " the closest to it.";
        }
        return location.approximate()
                ? "Distances are straight-line, not by road, to an approximate position."
                : "Distances are straight-line, not by road.";
    }

    private static @Nullable Double miles(UnitView unit, @Nullable Position to) {
        Position at = unit.position();
        return at == null || to == null ? null : at.milesTo(to);
    }

    private @Nullable Position middle() {
        if (middle == null) {
            middle = middleOf(fleet);
        }
        return middle;
    }

    private static @Nullable Position middleOf(Collection<UnitView> fleet) {
        List<Position> positions =
                fleet.stream().map(UnitView::position).filter(Objects::nonNull).toList();
        if (positions.isEmpty()) {
            return null;
        }
        return new Position(
                positions.stream().mapToDouble(Position::lat).average().orElseThrow(),
                positions.stream().mapToDouble(Position::lon).average().orElseThrow());
    }
}

package org.greenline.incidents.cards;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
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
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Fills a run card with the closest available units. A crew that staffs several vehicles goes once. Where no unit of
 * the required level of care is free, the closest of the kind stands in, and the shortfall is still named. The
 * units of an agency that is asked first are only offered, and visitors are passed over.
 */
public final class Recommender {

    private record Ranked(UnitView unit, double miles, boolean preferred, boolean suitsInCare)
            implements Comparable<Ranked> {

        @Override
        public int compareTo(Ranked other) {
            int order = Double.compare(miles, other.miles);
            order = order == 0 ? Boolean.compare(other.preferred, preferred) : order;
            order = order == 0 ? Boolean.compare(other.suitsInCare, suitsInCare) : order;
            return order == 0
                    ? unit.designator().text().compareTo(other.unit.designator().text())
                    : order;
        }
    }

    private final RunCards cards;
    private final UnaryOperator<String> kindNames;
    private final Collection<UnitView> fleet;
    private final Predicate<UnitView> mayGo;

    private final Map<String, List<UnitView>> availableByKind = new HashMap<>();
    private @Nullable Position middle;

    public Recommender(Manual manual, Collection<UnitView> fleet) {
        this(RunCards.of(manual), UnitKinds.of(manual)::nameOf, fleet);
    }

    Recommender(RunCards cards, UnaryOperator<String> kindNames, Collection<UnitView> fleet) {
        this(cards, kindNames, fleet, UnitView::ours);
    }

    private Recommender(
            RunCards cards, UnaryOperator<String> kindNames, Collection<UnitView> fleet, Predicate<UnitView> mayGo) {
        this.mayGo = mayGo;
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
        Recommendation ours = choose(card, needs, location);

        if (!worthAsking(ours, needs, location)) {
            return ours;
        }
        Recommender ifAllAgreed = new Recommender(cards, kindNames, fleet, unit -> !unit.visiting());
        return ours.offering(ifAllAgreed.choose(card, needs, location).units().stream()
                .filter(pick -> pick.unit().askFirst())
                .toList());
    }

    /** Spares most calls a second ranking. Where the call is unlocated, nobody is known to be closer. */
    private boolean worthAsking(Recommendation ours, List<Need> needs, Location location) {
        double furthest = ours.units().stream()
                .mapToDouble(pick -> Objects.requireNonNullElse(pick.miles(), Double.MAX_VALUE))
                .max()
                .orElse(0);
        return fleet.stream()
                .filter(unit -> unit.askFirst() && unit.status() == UnitStatus.AVAILABLE)
                .filter(unit -> needs.stream().anyMatch(need -> need.kind().equals(unit.kind())))
                .anyMatch(unit -> !ours.shortfalls().isEmpty()
                        || Objects.requireNonNullElse(miles(unit, location.position()), Double.MAX_VALUE) < furthest);
    }

    private Recommendation choose(FirstAssignment card, List<Need> needs, Location location) {
        List<String> kinds = needs.stream().map(Need::kind).toList();
        List<Need> cardOrder = needs.stream()
                .sorted(comparingInt((Need need) -> kinds.indexOf(need.kind()))
                        .thenComparing(Need.BY_CLAIM_ON_ADVANCED_CARE))
                .toList();
        Recommendation inCardOrder = fill(card, kinds, cardOrder, location);
        if (inCardOrder.shortfalls().isEmpty()) {
            return inCardOrder;
        }
        // The crew of a scarce vehicle may have gone on a common one.
        List<Need> scarcestFirst = cardOrder.stream()
                .sorted(comparingLong(need -> ofKind(need).size()))
                .toList();
        Recommendation other = fill(card, kinds, scarcestFirst, location);
        return other.missing() < inCardOrder.missing() ? other : inCardOrder;
    }

    private Recommendation fill(FirstAssignment card, List<String> kinds, List<Need> order, Location location) {
        Position from = location.position() == null ? middle() : location.position();
        Set<Object> crews = new HashSet<>();
        Map<String, NeedTally> tallies = new LinkedHashMap<>();
        Map<Need, Integer> lacking = new LinkedHashMap<>();
        for (Need need : order) {
            NeedTally tally = tallies.computeIfAbsent(nameOf(need), name -> new NeedTally(name, need));
            List<UnitView> found = closest(need, need.count(), ofKind(need), from, crews);
            tally.add(need.count(), found);
            if (found.size() < need.count()) {
                lacking.put(need, need.count() - found.size());
            }
        }
        // Last, so that a stand-in is never taken from a line that it meets in full.
        lacking.forEach((need, count) -> Objects.requireNonNull(tallies.get(nameOf(need)))
                .addSubstitutes(closest(need, count, available(need, need::takesAsStandIn), from, crews)));

        List<Pick> picks = tallies.values().stream()
                .flatMap(tally -> tally.picks(location).stream())
                .sorted(comparingInt(pick -> kinds.indexOf(pick.unit().kind())))
                .toList();
        List<Shortfall> shortfalls = tallies.values().stream()
                .flatMap(tally -> tally.shortfall().stream())
                .toList();
        return new Recommendation(picks, shortfalls, card.citation(), card.response(), basis(location));
    }

    private String nameOf(Need need) {
        return need.nameOfUnits(kindNames.apply(need.kind()));
    }

    private List<UnitView> ofKind(Need need) {
        return available(need, need::metBy);
    }

    private List<UnitView> available(Need need, Predicate<UnitView> fit) {
        return availableByKind.computeIfAbsent(need.kind(), this::available).stream()
                .filter(fit)
                .toList();
    }

    private List<UnitView> available(String kind) {
        return fleet.stream()
                .filter(unit ->
                        unit.status() == UnitStatus.AVAILABLE && unit.kind().equals(kind) && mayGo.test(unit))
                .toList();
    }

    /** Adds the crews that it takes to those that are going. */
    private static List<UnitView> closest(
            Need need, int count, List<UnitView> candidates, @Nullable Position from, Set<Object> crews) {
        List<Ranked> ranked = new ArrayList<>();
        for (UnitView unit : candidates) {
            double miles = Objects.requireNonNullElse(miles(unit, from), Double.MAX_VALUE);
            ranked.add(new Ranked(unit, miles, isPreferred(unit, need), suitsInCare(unit, need)));
        }
        // A heap, since a card takes only the first few.
        Queue<Ranked> heap = new PriorityQueue<>(ranked);
        List<UnitView> taken = new ArrayList<>();
        while (taken.size() < count && !heap.isEmpty()) {
            UnitView unit = heap.remove().unit();
            if (crews.add(unit.crew() == null ? unit.id() : unit.crew())) {
                taken.add(unit);
            }
        }
        return taken;
    }

    private static boolean isPreferred(UnitView unit, Need need) {
        return need.preferredType() == null || need.preferredType().equals(unit.type());
    }

    /** Of units that are equally close, the higher level goes, unless the need says that basic care is enough. */
    private static boolean suitsInCare(UnitView unit, Need need) {
        return unit.gives(Care.ADVANCED) != (need.care() == RequiredCare.BASIC);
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

    /** In a straight line from its station; absent when either has no position. */
    public static @Nullable Double miles(UnitView unit, @Nullable Position to) {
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
        List<Position> positions = fleet.stream()
                .filter(UnitView::ours)
                .map(UnitView::position)
                .filter(Objects::nonNull)
                .toList();
        if (positions.isEmpty()) {
            return null;
        }
        return new Position(
                positions.stream().mapToDouble(Position::lat).average().orElseThrow(),
                positions.stream().mapToDouble(Position::lon).average().orElseThrow());
    }
}

package org.greenline.incidents.attention;

import static java.util.Comparator.comparingDouble;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;

/** Offers each unit to one call at most: the most urgent that it suits, and of those the oldest. */
final class UnitOffers {

    /** Distances are from stations, so a smaller gain may be none. */
    private static final double LEAST_GAIN_MILES = 0.5;

    /** After this, a unit that was sent is too far from its station to be compared. */
    private static final Duration COMPARABLE_FOR = Duration.ofMinutes(3);

    private record Underway(UnitView unit, IncidentView on) {}

    private final Manual manual;
    private final List<IncidentModel> byUrgency;
    private final Map<Long, UnitView> fleet;
    private final Instant now;
    private final List<UnitView> unoffered;
    private final List<Underway> underway = new ArrayList<>();
    private final List<Instant> lapses = new ArrayList<>();

    UnitOffers(Manual manual, List<IncidentModel> byUrgency, Map<Long, UnitView> fleet, Instant now) {
        this.manual = manual;
        this.byUrgency = byUrgency;
        this.fleet = fleet;
        this.now = now;
        unoffered =
                new ArrayList<>(fleet.values().stream().filter(UnitView::ours).toList());
        for (IncidentModel incident : byUrgency) {
            incident.unitsIn(fleet).stream()
                    .filter(unit -> unit.ours()
                            && isOnItsWay(unit)
                            && incident.bare().postingOf(unit).team().isEmpty())
                    .forEach(unit -> underway.add(new Underway(unit, incident.bare())));
        }
    }

    List<Offer> all() {
        List<Offer> offers = new ArrayList<>();
        for (IncidentModel incident : byUrgency) {
            IncidentView call = incident.bare();
            IncidentState state = call.stateAt(now);
            if (!call.trackingOnly() && (state == IncidentState.WAITING || state == IncidentState.ACTIVE)) {
                Recommendation balance = incident.balance(fleet, new Recommender(manual, unoffered));
                // A unit that was free at the last dispatch was left behind on purpose.
                List<UnitView> free = balance.units().stream()
                        .map(Recommendation.Pick::unit)
                        .filter(unit -> state == IncidentState.WAITING
                                || unit.statusSince().isAfter(incident.clocks().lastDispatch()))
                        .toList();
                if (!free.isEmpty()) {
                    offers.add(offerFree(call, free));
                    unoffered.removeIf(unit -> free.stream().anyMatch(unit::sharesCrewWith));
                }
                for (Need need : RunCards.of(manual)
                        .firstAssignment(call.eventType(), call.location().agency())
                        .map(RunCards.FirstAssignment::needs)
                        .orElse(List.of())
                        .stream()
                        .filter(firstOfItsKind())
                        .toList()) {
                    closer(incident, need, free, balance).ifPresent(offers::add);
                }
            }
        }
        return offers;
    }

    /** When the offers of closer units run out. */
    Stream<Instant> lapses() {
        return lapses.stream();
    }

    private static Predicate<Need> firstOfItsKind() {
        Set<String> seen = new HashSet<>();
        return need -> seen.add(need.kind());
    }

    private static Offer offerFree(IncidentView call, List<UnitView> free) {
        String names = Assignments.names(free);
        String text = "%s %s free for %s at %s, priority %d.%s"
                .formatted(
                        names,
                        free.size() == 1 ? "is" : "are",
                        call.eventType(),
                        call.location().text(),
                        call.priority(),
                        call.location().position() == null ? " The call is unlocated, so others may be closer." : "");
        return new Offer(call.id(), names, null, text, "#" + call.id() + " send " + names);
    }

    /** A unit that would be the first of its kind here: one that has just come free, else one on its way to a less urgent call. */
    private Optional<Offer> closer(IncidentModel incident, Need need, List<UnitView> free, Recommendation balance) {
        IncidentView call = incident.bare();
        List<UnitView> sent =
                incident.unitsIn(fleet).stream().filter(need::metBy).toList();
        List<UnitView> rivals =
                Stream.concat(sent.stream(), free.stream().filter(need::metBy)).toList();
        Instant lapse = incident.clocks().lastDispatch().plus(COMPARABLE_FOR);
        boolean noneToBeHad = rivals.isEmpty()
                && balance.shortfalls().stream().anyMatch(it -> it.kind().equals(need.kind()));
        boolean comparable = !rivals.isEmpty()
                && call.location().position() != null
                && (sent.isEmpty() || (now.isBefore(lapse) && sent.stream().allMatch(UnitOffers::isOnItsWay)));
        if (!noneToBeHad && !comparable) {
            return Optional.empty();
        }
        double best =
                rivals.stream().mapToDouble(unit -> miles(unit, call)).min().orElse(Double.POSITIVE_INFINITY);
        UnitView nearestFree = unoffered.stream()
                .filter(unit -> unit.status() == UnitStatus.AVAILABLE && need.metBy(unit))
                .min(comparingDouble(unit -> miles(unit, call)))
                .orElse(null);
        double fromFree = nearestFree == null ? Double.POSITIVE_INFINITY : miles(nearestFree, call);
        if (nearestFree != null
                && !sent.isEmpty()
                && Double.isFinite(best)
                && fromFree + LEAST_GAIN_MILES <= best
                && nearestFree.statusSince().isAfter(incident.clocks().lastDispatch())) {
            unoffered.removeIf(nearestFree::sharesCrewWith);
            lapses.add(lapse);
            return Optional.of(offerFree(call, List.of(nearestFree)));
        }
        Optional<Underway> found = underway.stream()
                .filter(it -> it.on().priority() > call.priority()
                        && it.on().sample() == call.sample()
                        && need.metBy(it.unit()))
                .filter(it -> noneToBeHad
                        || (Double.isFinite(best)
                                && miles(it.unit(), call) + LEAST_GAIN_MILES <= Math.min(best, fromFree)))
                .min(comparingDouble(it -> miles(it.unit(), call)));
        found.ifPresent(underway::remove);
        if (found.isPresent() && !sent.isEmpty()) {
            lapses.add(lapse);
        }
        return found.map(it -> offerDiverted(
                call,
                it,
                noneToBeHad
                        ? "No such unit is free"
                        : String.format(Locale.US, "Its station is %.1f mi closer", best - miles(it.unit(), call))));
    }

    private static Offer offerDiverted(IncidentView call, Underway it, String why) {
        String name = Assignments.name(it.unit());
        String text = "%s could be diverted from #%d (%s, priority %d) to %s at %s, priority %d. %s."
                .formatted(
                        name,
                        it.on().id(),
                        it.on().eventType(),
                        it.on().priority(),
                        call.eventType(),
                        call.location().text(),
                        call.priority(),
                        why);
        return new Offer(
                call.id(), name, it.on().id(), text, "#" + it.on().id() + " " + name + " divert #" + call.id());
    }

    private static boolean isOnItsWay(UnitView unit) {
        return unit.status() == UnitStatus.DISPATCHED || unit.status() == UnitStatus.EN_ROUTE;
    }

    private static double miles(UnitView unit, IncidentView call) {
        Position from = unit.position();
        Position to = call.location().position();
        return from == null || to == null ? Double.POSITIVE_INFINITY : from.milesTo(to);
    }
}

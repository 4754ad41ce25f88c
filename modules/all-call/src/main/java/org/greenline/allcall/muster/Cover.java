package org.greenline.allcall.muster;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;

/**
 * The stations and regions that an all-call leaves short of engines.
 *
 * @param bareStations those that it draws on and that then have no engine available
 * @param bareRegions the regions that then have none
 */
public record Cover(List<String> bareStations, List<Integer> bareRegions, List<Left> regions) {
    /** The engines that a region can still send. Vehicles that share a crew count once. */
    public record Left(int region, long engines) {}

    static Cover of(AllCallRules rules, County county, List<Slot> slots) {
        String kind = rules.firstWave().rule().stationKind();
        List<UnitView> going = slots.stream()
                .filter(slot -> slot.stage().holdsUnit())
                .map(Slot::unit)
                .filter(Objects::nonNull)
                .toList();
        ToLongFunction<Firehouse> engines = station -> station.unitsOf(kind).stream()
                .filter(unit -> unit.status() == UnitStatus.AVAILABLE)
                .filter(unit -> going.stream().noneMatch(unit::sharesCrewWith))
                .map(unit -> Objects.<Object>requireNonNullElse(unit.crew(), unit.id()))
                .distinct()
                .count();
        List<String> bare = county.stations().stream()
                .filter(station -> station.unitsOf(kind).stream()
                        .anyMatch(unit -> going.stream().anyMatch(unit::sharesCrewWith)))
                .filter(station -> engines.applyAsLong(station) == 0)
                .map(Firehouse::inWords)
                .toList();
        List<Firehouse> rostered =
                AllCallRules.rules(rules.rosters()).flatMap(county::on).toList();
        List<Left> left = AllCallRules.rules(rules.rosters())
                .map(roster -> new Left(
                        roster.region(),
                        county.stations().stream()
                                .filter(station -> rules.page().rule().drawsOn(station.agency()))
                                .filter(station -> isIn(roster, nearest(station, rostered)))
                                .mapToLong(engines)
                                .sum()))
                .toList();
        return new Cover(
                bare,
                left.stream().filter(it -> it.engines() == 0).map(Left::region).toList(),
                left);
    }

    /** The manual draws no boundaries, so a station on no roster counts with the nearest that is on one. */
    private static Firehouse nearest(Firehouse station, List<Firehouse> rostered) {
        return station.position() == null || rostered.contains(station)
                ? station
                : rostered.stream()
                        .min(comparingDouble(it -> County.miles(it.position(), station.position())))
                        .orElse(station);
    }

    private static boolean isIn(TaskForceRoster roster, Firehouse station) {
        return roster.stations().stream().anyMatch(post -> post.isAt(station.agency(), station.number()));
    }
}

package org.greenline.allcall.muster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.allcall.rules.TaskForceRoster.Post;
import org.greenline.kernel.Position;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * The fleet, station by station.
 *
 * @param callSigns the unit's id for each designator and alias
 */
public record County(List<Firehouse> stations, Map<String, Long> callSigns) {
    /** Further than anything on earth, so that what has no position comes last. */
    static final double UNKNOWN_MILES = 100_000;

    /** As it would be with nothing going on. */
    public County inQuarters() {
        return new County(
                stations.stream()
                        .map(it -> new Firehouse(
                                it.agency(),
                                it.number(),
                                it.name(),
                                it.position(),
                                it.units().stream().map(UnitView::inQuarters).toList()))
                        .toList(),
                callSigns);
    }

    public List<Firehouse> at(Post post) {
        return stations.stream()
                .filter(it -> post.isAt(it.agency(), it.number()))
                .toList();
    }

    public Stream<Firehouse> on(TaskForceRoster roster) {
        return roster.stations().stream().flatMap(post -> at(post).stream());
    }

    /** Whether the post has a unit of the kind available. */
    public boolean canSend(Post post, String kind) {
        return at(post).stream()
                .flatMap(it -> it.unitsOf(kind).stream())
                .anyMatch(unit -> unit.status() == UnitStatus.AVAILABLE && !unit.askFirst());
    }

    public Stream<UnitView> units() {
        return stations.stream().flatMap(it -> it.units().stream());
    }

    public Optional<UnitView> called(String designator) {
        Long id = callSigns.get(new Designator(designator).text());
        return units().filter(unit -> id != null && unit.id() == id).findFirst();
    }

    /** Those that the fleet has, in the roster's order. */
    public Stream<UnitView> leadersOf(TaskForceRoster roster) {
        return roster.leaders().stream().flatMap(name -> called(name).stream());
    }

    /** The mean straight line from a roster's stations; absent when they or the place have no position. */
    public @Nullable Double miles(TaskForceRoster roster, @Nullable Position to) {
        return on(roster)
                .mapToDouble(it -> miles(it.position(), to))
                .filter(miles -> miles < UNKNOWN_MILES)
                .average()
                .stream()
                .mapToObj(miles -> Math.round(miles * 10) / 10.0)
                .findFirst()
                .orElse(null);
    }

    static double miles(@Nullable Position from, @Nullable Position to) {
        return from == null || to == null ? UNKNOWN_MILES : from.milesTo(to);
    }
}

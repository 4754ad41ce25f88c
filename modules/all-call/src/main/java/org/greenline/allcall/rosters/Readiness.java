package org.greenline.allcall.rosters;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Firehouse;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.StagingSite;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.allcall.rules.TaskForceRoster.Post;
import org.greenline.guidelines.Cited;
import org.greenline.kernel.Citation;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * A task force's roster with its live state. Outside clients rely on these names.
 *
 * @param ready how many of its stations have an engine available
 * @param overhead the leaders as the roster names them
 * @param leaders those of them that the fleet has
 * @param leader the first of those that is available
 * @param flags what is doubtful in the roster
 * @param lastStatus the engine or leader whose status changed last
 */
public record Readiness(
        String name,
        int region,
        Citation citation,
        long ready,
        List<RosterStation> stations,
        String overhead,
        List<RosterUnit> leaders,
        @Nullable String leader,
        List<String> stagingSites,
        List<String> flags,
        @Nullable RosterChange lastChange,
        @Nullable RosterUnit lastStatus) {

    /**
     * A line of the roster.
     *
     * @param name of the station, or of each that the line allows; empty when the fleet has none
     */
    public record RosterStation(String post, String agency, String name, boolean ready, List<RosterUnit> engines) {}

    public record RosterUnit(String designator, @Nullable Integer type, UnitStatus status, Instant statusSince) {
        static RosterUnit of(UnitView unit) {
            return new RosterUnit(unit.designator().text(), unit.type(), unit.status(), unit.statusSince());
        }

        public String inWords() {
            return designator + (type == null ? "" : " (Type " + type + ")") + ": " + status.label();
        }
    }

    static Readiness of(
            Cited<TaskForceRoster> cited,
            AllCallRules rules,
            County county,
            List<String> flags,
            @Nullable RosterChange change) {
        TaskForceRoster roster = cited.rule();
        String kind = rules.firstWave().rule().stationKind();
        List<RosterStation> stations = roster.stations().stream()
                .map(post -> station(post, kind, county))
                .toList();
        List<RosterUnit> leaders = county.leadersOf(roster).map(RosterUnit::of).toList();
        return new Readiness(
                roster.name(),
                roster.region(),
                cited.citation(),
                stations.stream().filter(RosterStation::ready).count(),
                stations,
                roster.leadersInWords(),
                leaders,
                leaders.stream()
                        .filter(unit -> unit.status() == UnitStatus.AVAILABLE)
                        .map(RosterUnit::designator)
                        .findFirst()
                        .orElse(null),
                rules.sitesOf(roster.region()).stream()
                        .map(StagingSite::inWords)
                        .toList(),
                flags,
                change,
                Stream.concat(leaders.stream(), stations.stream().flatMap(it -> it.engines().stream()))
                        .max(comparing(RosterUnit::statusSince))
                        .orElse(null));
    }

    /** Whether the last change brought in this station, this overhead or this staging site. */
    public boolean gained(String entry) {
        return lastChange != null && lastChange.added().contains(entry);
    }

    public String inWords() {
        return "%d of %d stations ready, %s"
                .formatted(ready, stations.size(), leader == null ? "no leader available" : leader + " ready to lead");
    }

    private static RosterStation station(Post post, String kind, County county) {
        List<Firehouse> houses = county.at(post);
        return new RosterStation(
                post.label(),
                post.agency(),
                houses.stream().map(Firehouse::name).collect(joining(" or ")),
                county.canSend(post, kind),
                houses.stream()
                        .flatMap(it -> it.unitsOf(kind).stream())
                        .map(RosterUnit::of)
                        .toList());
    }
}

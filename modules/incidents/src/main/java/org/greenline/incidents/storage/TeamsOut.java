package org.greenline.incidents.storage;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.incidents.channels.TeamPostings;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.TeamName;
import org.jspecify.annotations.Nullable;

/** Finds the teams that names mean. Reads nothing for a name that has not the shape of a team's. */
final class TeamsOut {

    private record TeamUnit(
            String team,
            long unitId,
            String designator,
            @Nullable Instant releasedAt) {}

    private final EntityManager em;
    private final Fleet fleet;
    private final Snapshot at;
    private @Nullable List<TeamUnit> out;

    TeamsOut(EntityManager em, Fleet fleet, Snapshot at) {
        this.em = em;
        this.fleet = fleet;
        this.at = at;
    }

    /** The units that are out under the name. Empty when it is no team's, or is a unit's too. */
    List<Long> unitsOf(String name) {
        return heard(name).stream()
                .flatMap(it -> ofOneTeam(name, it, out()).stream())
                .map(TeamUnit::unitId)
                .toList();
    }

    /** A team with no leader speaks through its first unit. */
    Optional<Long> leaderOf(String name) {
        List<Long> units = unitsOf(name);
        List<String> leading = TeamPostings.in(at)
                .flatMap(it -> it.leaderKind(at.manual()).stream())
                .toList();
        return fleet.units(units).stream()
                .filter(unit -> leading.contains(unit.kind()))
                .map(UnitView::id)
                .findFirst()
                .or(() -> units.stream().findFirst());
    }

    /** The designators of its units or, once all have left an incident that is still open, of those that left last. */
    List<String> latestOf(String name) {
        return heard(name).stream()
                .flatMap(it -> {
                    List<TeamUnit> held = ofOneTeam(name, it, out());
                    return held.isEmpty() ? leftLast(name, it) : held.stream();
                })
                .map(TeamUnit::designator)
                .toList();
    }

    private Stream<TeamUnit> leftLast(String typed, TeamName name) {
        List<TeamUnit> gone = ofOneTeam(typed, name, read("""
                select a.team, a.unitId, a.designator, a.releasedAt from Assignment a, Incident i
                where i.id = a.incidentId and i.closedAt is null and a.releasedAt is not null and a.team <> ''
                order by a.releasedAt desc, a.id"""));
        return gone.stream()
                .filter(it -> Objects.equals(it.releasedAt(), gone.get(0).releasedAt()));
    }

    private Optional<TeamName> heard(String name) {
        return TeamName.heard(name, RadioWords.of(at.manual())).filter(it -> !fleet.answersTo(name));
    }

    private List<TeamUnit> out() {
        if (out == null) {
            out = read(
                    "select a.team, a.unitId, a.designator, a.releasedAt from Assignment a where a.heldUnit is not null and a.team <> '' order by a.id");
        }
        return out;
    }

    /** Columns, since a row that is loaded before its lock could go stale. */
    private List<TeamUnit> read(String query) {
        return em.createQuery(query, Object[].class).getResultList().stream()
                .map(row -> new TeamUnit((String) row[0], (Long) row[1], (String) row[2], (Instant) row[3]))
                .toList();
    }

    private static List<TeamUnit> ofOneTeam(String typed, TeamName name, List<TeamUnit> among) {
        List<TeamUnit> meant =
                among.stream().filter(it -> name.means(it.team())).toList();
        List<String> teams = meant.stream().map(TeamUnit::team).distinct().toList();
        if (teams.size() > 1) {
            throw new BadInput(Assignments.FIELD, typed + " could be " + String.join(" or ", teams) + ". Say which.");
        }
        return meant;
    }
}

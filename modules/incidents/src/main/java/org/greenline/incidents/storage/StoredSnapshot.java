package org.greenline.incidents.storage;

import static java.util.Comparator.comparing;

import jakarta.servlet.http.Part;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.LogEntry;
import org.jspecify.annotations.Nullable;

/** Reads each thing when a command first asks for it, so that a change of status costs no more than it needs. */
public final class StoredSnapshot implements Snapshot {

    private static final int MOST_NAMED = 200;
    private static final int LATEST_LINES = 20;

    private record RowsKey(long incident, Class<?> type) {}

    private final Snapshots from;
    private final Manual manual;
    private final Map<RowsKey, List<?>> rows = new HashMap<>();
    private final Map<Long, Optional<Assignment>> holders = new HashMap<>();
    private final Map<Long, UnitView> lockedUnits = new HashMap<>();
    private final Map<List<String>, Set<Long>> named = new HashMap<>();
    private final IdentityHashMap<Command<?>, LockScope> lockedScopes = new IdentityHashMap<>();
    private final TeamsOut teams;
    private @Nullable List<OpenIncident> open;
    private @Nullable Instant when;

    StoredSnapshot(Snapshots from) {
        this.from = from;
        manual = from.shelf.inForce();
        teams = new TeamsOut(from.em, from.fleet, this);
    }

    public void locked(Command<?> command, LockScope scope) {
        lockedScopes.put(command, scope);
    }

    public void held(Set<Long> units, List<Assignment> assignments) {
        units.forEach(id -> holders.put(id, Optional.empty()));
        assignments.forEach(it -> holders.put(it.unitId(), Optional.of(it)));
    }

    /** The command's time is that of its last lock, so that an incident's log is in order of time too. */
    public void locked(List<UnitView> units) {
        units.forEach(unit -> lockedUnits.put(unit.id(), unit));
        when = null;
    }

    @Override
    public LockScope scopeOf(Command<?> command) {
        LockScope locked = lockedScopes.get(command);
        return locked == null ? command.scope(this) : locked;
    }

    @Override
    public Manual manual() {
        return manual;
    }

    /** Remembered, so that a team means the same units when they are locked and when they are changed. */
    @Override
    public Set<Long> unitsCalled(String field, List<String> names) {
        if (names.size() > MOST_NAMED) {
            throw new BadInput(field, "At most " + MOST_NAMED + " units can be named at once.");
        }
        return named.computeIfAbsent(names, key -> {
            Set<Long> ids = new LinkedHashSet<>(from.fleet.idsOf(
                    field,
                    names.stream().filter(name -> teams.unitsOf(name).isEmpty()).toList()));
            names.forEach(name -> ids.addAll(teams.unitsOf(name)));
            return ids;
        });
    }

    @Override
    public long unitCalled(String field, String name) {
        return teams.leaderOf(name)
                .orElseGet(() -> from.fleet.idsOf(field, List.of(name)).get(0));
    }

    @Override
    public List<String> unitsOfTeam(String name) {
        return teams.latestOf(name);
    }

    @Override
    public Optional<Long> incidentOf(Class<? extends IncidentRow> type, long row) {
        return from
                .em
                .createQuery("select r.incidentId from " + type.getSimpleName() + " r where r.id = :id", Long.class)
                .setParameter("id", row)
                .getResultList()
                .stream()
                .findFirst();
    }

    @Override
    public Optional<Long> lastIncidentOf(long unit) {
        return from
                .em
                .createQuery(
                        "select a.incidentId from Assignment a where a.unitId = :unit order by a.id desc", Long.class)
                .setParameter("unit", unit)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    @Override
    public List<LogEntry> linesAwayFromIncidents(long unit) {
        return from
                .em
                .createQuery(
                        "select e from LogEntry e where e.incidentId is null and e.unitIds = :unit order by e.id desc",
                        LogEntry.class)
                .setParameter("unit", String.valueOf(unit))
                .setMaxResults(LATEST_LINES)
                .getResultList()
                .stream()
                .sorted(comparing(LogEntry::id))
                .toList();
    }

    @Override
    public List<OpenIncident> openIncidents() {
        if (open == null) {
            open = from.incidents.open(manual).stream()
                    .map(IncidentModel::forComparison)
                    .toList();
        }
        return open;
    }

    @Override
    public Location locate(Whereabouts whereabouts) {
        return whereabouts.locate(from.gazetteer);
    }

    @Override
    public boolean fireSeason() {
        return from.fireSeason.declared();
    }

    @Override
    public String who() {
        return from.caller.name();
    }

    @Override
    public Instant when() {
        if (when == null) {
            when = from.clock.instant();
        }
        return when;
    }

    @Override
    public ZoneId zone() {
        return from.clock.getZone();
    }

    @Override
    public List<Consequences> consequences() {
        return from.allConsequences();
    }

    @Override
    public <T extends Part> T part(Class<T> type) {
        return from.parts.select(type).get();
    }

    @Override
    public Incident incident(long id) {
        return from.queries.get(id);
    }

    @Override
    public <T extends IncidentRow> List<T> rowsOn(long incident, Class<T> type) {
        return rows
                .computeIfAbsent(new RowsKey(incident, type), key -> from.queries.rowsOn(List.of(incident), type))
                .stream()
                .map(type::cast)
                .toList();
    }

    @Override
    public List<LogEntry> log(long incident) {
        return from.pending.log(incident);
    }

    @Override
    public List<Assignment> holding(Collection<Long> units) {
        if (holders.keySet().containsAll(units)) {
            return units.stream()
                    .flatMap(id -> holders.getOrDefault(id, Optional.empty()).stream())
                    .toList();
        }
        return from.em
                .createQuery(
                        "select a from Assignment a where includes(:units, a.heldUnit) order by a.id", Assignment.class)
                .setParameter("units", Includes.ids(units))
                .getResultList();
    }

    @Override
    public List<UnitView> fleet() {
        return from.fleet.units();
    }

    @Override
    public List<UnitView> units(Collection<Long> ids) {
        return lockedUnits.keySet().containsAll(ids)
                ? ids.stream()
                        .distinct()
                        .flatMap(id -> Stream.ofNullable(lockedUnits.get(id)))
                        .toList()
                : from.fleet.units(ids);
    }
}

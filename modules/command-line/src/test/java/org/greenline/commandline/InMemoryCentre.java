package org.greenline.commandline;

import jakarta.servlet.http.Part;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.DecisionResult;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.resources.Designator;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;

/** A centre with no database: a structure fire, #12, and a few units. Those that are not available are on it. */
final class InMemoryCentre implements Snapshot {

    static final long FIRE = 12;

    /** A Saturday, at 13:00 in the centre. */
    static final Instant NOW = Instant.parse("2026-08-01T20:00:00Z");

    private static final Manual MANUAL = StarterManual.history().latest();

    private final List<UnitView> fleet = List.of(
            unit(1, "E1", "ENGINE", UnitStatus.ON_SCENE),
            unit(2, "E2", "ENGINE", UnitStatus.EN_ROUTE),
            unit(3, "E9680", "ENGINE", UnitStatus.AVAILABLE),
            unit(4, "MEDIC301", "AMBULANCE", UnitStatus.TRANSPORTING));

    private final List<IncidentRow> rows = new ArrayList<>();

    private final Manual manual;

    InMemoryCentre() {
        this(MANUAL);
    }

    InMemoryCentre(Manual manual) {
        this.manual = manual;
        EventType type = EventCatalogue.of(MANUAL).find("STRUC").orElseThrow();
        Scene scene = SceneMapper.of(Location.unlocated("12 Oak St"));
        rows.add(new Incident(type.code(), type.name(), type.citation(), scene, Map.of(), NOW, "sample") {
            @Override
            public long id() {
                return FIRE;
            }

            @Override
            public long incidentId() {
                return FIRE;
            }
        });
        for (UnitView unit : fleet) {
            if (unit.status().onIncident()) {
                rows.add(new Assignment(FIRE, unit.id(), unit.designator().text(), null, NOW) {
                    @Override
                    public long id() {
                        return unit.id();
                    }
                });
            }
        }
    }

    private static UnitView unit(long id, String name, String kind, UnitStatus status) {
        return new UnitView(
                id, new Designator(name), name, kind, kind, 1, "A", "Station", null, null, status, NOW, null, "");
    }

    ParsedLine parse(String line) {
        return new CommandGrammar().parse(line, this);
    }

    Decision decide(String line) {
        return DecisionResult.preview(parse(line).command(), this).decision();
    }

    @Override
    public Incident incident(long id) {
        return rowsOn(id, Incident.class).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no incident #" + id + "."));
    }

    @Override
    public <T extends IncidentRow> List<T> rowsOn(long incident, Class<T> type) {
        return rows.stream()
                .filter(row -> type.isInstance(row) && row.incidentId() == incident)
                .map(type::cast)
                .toList();
    }

    @Override
    public List<LogEntry> log(long incident) {
        return List.of();
    }

    @Override
    public List<Assignment> holding(Collection<Long> units) {
        return rowsOn(FIRE, Assignment.class).stream()
                .filter(it -> units.contains(it.unitId()))
                .toList();
    }

    @Override
    public List<UnitView> fleet() {
        return fleet;
    }

    @Override
    public List<UnitView> units(Collection<Long> ids) {
        return ids.stream().map(id -> fleet.get((int) (id - 1))).toList();
    }

    @Override
    public Manual manual() {
        return manual;
    }

    @Override
    public Set<Long> unitsCalled(String field, List<String> names) {
        return new LinkedHashSet<>(
                names.stream().map(name -> unitCalled(field, name)).toList());
    }

    @Override
    public long unitCalled(String field, String name) {
        return fleet.stream()
                .filter(unit -> unit.designator().text().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(field, "No unit is called " + name + "."))
                .id();
    }

    @Override
    public Optional<Long> incidentOf(Class<? extends IncidentRow> type, long row) {
        return Optional.empty();
    }

    @Override
    public Optional<Long> lastIncidentOf(long unit) {
        return holding(List.of(unit)).stream().findFirst().map(Assignment::incidentId);
    }

    @Override
    public List<LogEntry> linesAwayFromIncidents(long unit) {
        return List.of();
    }

    @Override
    public List<OpenIncident> openIncidents() {
        return List.of();
    }

    @Override
    public Location locate(Whereabouts whereabouts) {
        return Location.unlocated(whereabouts.text());
    }

    @Override
    public boolean fireSeason() {
        return false;
    }

    @Override
    public String who() {
        return "dispatcher";
    }

    @Override
    public Instant when() {
        return NOW;
    }

    @Override
    public ZoneId zone() {
        return ZoneId.of("America/Los_Angeles");
    }

    @Override
    public List<Consequences> consequences() {
        return List.of();
    }

    @Override
    public <T extends Part> T part(Class<T> type) {
        throw new Conflict("This centre keeps no " + type.getSimpleName() + ".");
    }
}

package org.greenline.incidents.commands;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.UnitMentions;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** The changes that a command makes. Read as a snapshot, it shows the centre with those changes so far. */
public final class Decision implements Snapshot {

    private record Key(Class<?> type, long id) {}

    private final Snapshot before;
    private final Consumer<StoredRow> numbering;
    private final List<StateChange> changes = new ArrayList<>();
    private final Map<Key, StoredRow> copies = new HashMap<>();
    private final List<StoredRow> added = new ArrayList<>();
    private final Set<StoredRow> changed = new HashSet<>();
    private final Map<Long, StateChange.StatusSet> statuses = new HashMap<>();
    private final Speakers speakers = new Speakers();
    private String answer = "";
    private String question = "";

    /** @param numbering gives a new row its id; in a preview it does nothing, and the id stays 0 */
    public Decision(Snapshot before, Consumer<StoredRow> numbering) {
        this.before = before;
        this.numbering = numbering;
    }

    /** The decision's own copy of a row, the same one each time. */
    @SuppressWarnings("unchecked")
    public <T extends StoredRow> T own(T row) {
        if (changed.contains(row)) {
            return row;
        }
        StoredRow copy = row.copy();
        return (T) copies.computeIfAbsent(new Key(copy.getClass(), copy.id()), key -> copy);
    }

    /** As {@link #own}, and stores whatever is then done to the copy. */
    public <T extends StoredRow> T edit(T row) {
        T copy = own(row);
        if (changed.add(copy)) {
            changes.add(new StateChange.Updated(copy));
        }
        return copy;
    }

    public <T extends StoredRow> T insert(T row) {
        changed.add(row);
        added.add(row);
        changes.add(new StateChange.Inserted(row));
        return row;
    }

    /** As {@link #insert}, for a row whose id the rest of the decision needs. */
    public <T extends StoredRow> T insertNumbered(T row) {
        numbering.accept(row);
        return insert(row);
    }

    public void assign(List<Assignment> assignments) {
        changed.addAll(assignments);
        added.addAll(assignments);
        changes.add(new StateChange.Assigned(assignments));
    }

    public void setStatus(List<UnitView> units, UnitStatus to) {
        Outage outage = to == UnitStatus.OUT_OF_SERVICE ? Outage.UNEXPLAINED : null;
        add(new StateChange.StatusSet(current(units), to, null, outage, false));
    }

    /** Sets a status as of any time, whatever the present one is. The outage is absent to keep the unit's last. */
    public void correctStatus(UnitView unit, UnitStatus to, Instant since, @Nullable Outage outage) {
        add(new StateChange.StatusSet(current(List.of(unit)), to, since, outage, true));
    }

    private void add(StateChange.StatusSet set) {
        if (!set.units().isEmpty()) {
            changes.add(set);
            set.units().forEach(unit -> statuses.put(unit.id(), set));
        }
    }

    public void log(long incident, LogKind kind, String text) {
        log(incident, kind, text, null);
    }

    public void log(long incident, LogKind kind, String text, @Nullable Citation citation) {
        log(new LogEntry(incident, when(), who(), kind, text, citation));
    }

    /** For a unit's own words, which are its line whichever other units they name. */
    public void logFrom(UnitView unit, long incident, LogKind kind, String text, @Nullable Citation citation) {
        logAbout(List.of(unit.id()), incident, kind, text, citation);
    }

    /** For a line that is these units', whichever others it names. The incident may be absent. */
    public void logAbout(
            Collection<Long> units, @Nullable Long incident, LogKind kind, String text, @Nullable Citation citation) {
        log(new LogEntry(incident, when(), who(), kind, text, citation).about(units));
    }

    /** Under the name given, since a worker's command has no user. The incident may be absent. */
    public void logBy(String by, @Nullable Long incident, LogKind kind, String text) {
        log(new LogEntry(incident, when(), by, kind, text, null));
    }

    public void logAwayFromIncidents(LogKind kind, String text) {
        logBy(who(), null, kind, text);
    }

    public void log(LogEntry entry) {
        changes.add(new StateChange.Logged(entry));
    }

    public void publish(Object event) {
        changes.add(new StateChange.Published(event));
    }

    /** What the dispatcher is told once it is done. */
    public void answer(String words) {
        answer = words;
    }

    /** For what is hard to undo: a console shows this effect, and waits to be told to go on. */
    public void askFirst(String effect) {
        question = effect;
    }

    /** Adds a further effect to what is asked. */
    public void askAlso(String effect) {
        question = (question + " " + effect).strip();
    }

    public String answer() {
        return answer;
    }

    /** Empty when there is no need to ask. */
    public String question() {
        return question;
    }

    public List<StateChange> changes() {
        return List.copyOf(changes);
    }

    public <T extends StateChange> List<T> changes(Class<T> type) {
        return changes.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Those that it logs a line on, in the order of their first lines. */
    Stream<Long> incidentsLoggedOn() {
        return logged().stream()
                .map(LogEntry::incidentId)
                .filter(Objects::nonNull)
                .distinct();
    }

    boolean logs(LogKind kind) {
        return logged().stream().anyMatch(line -> line.kind() == kind);
    }

    List<LogEntry> logged() {
        return changes(StateChange.Logged.class).stream()
                .map(StateChange.Logged::entry)
                .toList();
    }

    /**
     * Its lines of the log, each tied to the units that it names among those that the decision has dealt with. Those are
     * at hand, so nothing more is read. What a person typed is left as words. Each says which crew member or team spoke.
     */
    public List<LogEntry> lines() {
        return speakers.credit(logged(), tiedLines());
    }

    private List<LogEntry> tiedLines() {
        List<LogEntry> lines = logged();
        Predicate<LogEntry> untied =
                line -> !line.kind().typedByHand() && line.units().isEmpty();
        if (lines.stream().noneMatch(untied)) {
            return lines;
        }
        Map<String, Long> units = new HashMap<>();
        Stream.concat(copies.values().stream(), added.stream())
                .filter(Assignment.class::isInstance)
                .map(Assignment.class::cast)
                .forEach(it -> units.put(it.designator(), it.unitId()));
        changes(StateChange.StatusSet.class).stream()
                .flatMap(it -> it.units().stream())
                .forEach(it -> units.put(it.designator().text(), it.id()));
        UnitMentions mentions = UnitMentions.written(units, RadioWords.of(manual()));
        return lines.stream()
                .map(line -> untied.test(line) ? line.about(mentions.in(line.wording())) : line)
                .toList();
    }

    /** Refuses a closed one. */
    public Incident openIncident(long id) {
        Incident incident = incident(id);
        if (incident.closedAt() != null) {
            throw new Conflict("Incident #" + id + " is closed."
                    + (incident.mergedInto() == null ? "" : " It was merged into #" + incident.mergedInto() + "."));
        }
        return incident;
    }

    public UnitView unit(long id) {
        return units(List.of(id)).get(0);
    }

    @Override
    public Incident incident(long id) {
        return added(id, Incident.class).findFirst().orElseGet(() -> own(before.incident(id)));
    }

    @Override
    public <T extends IncidentRow> List<T> rowsOn(long incident, Class<T> type) {
        boolean isNew = added(incident, Incident.class).findAny().isPresent();
        Stream<T> stored = isNew ? Stream.empty() : before.rowsOn(incident, type).stream();
        return Stream.concat(stored.map(this::own), added(incident, type))
                .distinct()
                .toList();
    }

    /** Without the decision's own lines. */
    @Override
    public List<LogEntry> log(long incident) {
        return before.log(incident);
    }

    @Override
    public List<LogEntry> linesAwayFromIncidents(long unit) {
        return before.linesAwayFromIncidents(unit);
    }

    @Override
    public Optional<Long> lastIncidentOf(long unit) {
        return before.lastIncidentOf(unit);
    }

    @Override
    public List<Assignment> holding(Collection<Long> units) {
        return Stream.concat(
                        before.holding(units).stream().map(this::own),
                        added.stream().filter(Assignment.class::isInstance).map(Assignment.class::cast))
                .filter(it -> it.releasedAt() == null && units.contains(it.unitId()))
                .toList();
    }

    @Override
    public List<UnitView> fleet() {
        return current(before.fleet());
    }

    @Override
    public List<UnitView> units(Collection<Long> ids) {
        return current(before.units(ids));
    }

    /** Without the decision's own changes. */
    @Override
    public List<OpenIncident> openIncidents() {
        return before.openIncidents();
    }

    @Override
    public LockScope scopeOf(Command<?> command) {
        return before.scopeOf(command);
    }

    @Override
    public Manual manual() {
        return before.manual();
    }

    @Override
    public Set<Long> unitsCalled(String field, List<String> names) {
        Set<Long> units = before.unitsCalled(field, names);
        names.forEach(name -> speakers.noteCrewMember(before, name));
        return units;
    }

    @Override
    public long unitCalled(String field, String name) {
        long unit = before.unitCalled(field, name);
        speakers.noteCrewMember(before, name);
        speakers.noteTeam(before, name, unit);
        return unit;
    }

    @Override
    public List<String> unitsOfTeam(String name) {
        return before.unitsOfTeam(name);
    }

    @Override
    public Optional<Long> incidentOf(Class<? extends IncidentRow> type, long row) {
        return before.incidentOf(type, row);
    }

    @Override
    public Location locate(Whereabouts whereabouts) {
        return before.locate(whereabouts);
    }

    @Override
    public boolean fireSeason() {
        return before.fireSeason();
    }

    @Override
    public String who() {
        return before.who();
    }

    @Override
    public Instant when() {
        return before.when();
    }

    @Override
    public ZoneId zone() {
        return before.zone();
    }

    @Override
    public List<Consequences> consequences() {
        return before.consequences();
    }

    @Override
    public <T extends Part> T part(Class<T> type) {
        return before.part(type);
    }

    private <T extends IncidentRow> Stream<T> added(long incident, Class<T> type) {
        return added.stream().filter(type::isInstance).map(type::cast).filter(row -> row.incidentId() == incident);
    }

    private List<UnitView> current(List<UnitView> units) {
        return statuses.isEmpty()
                ? units
                : units.stream()
                        .map(unit -> {
                            StateChange.StatusSet set = statuses.get(unit.id());
                            return set == null
                                    ? unit
                                    : unit.being(
                                            set.to(),
                                            requireNonNullElse(set.since(), when()),
                                            requireNonNullElse(set.outage(), Outage.UNEXPLAINED));
                        })
                        .toList();
    }
}

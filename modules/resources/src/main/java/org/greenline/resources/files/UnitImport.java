package org.greenline.resources.files;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitEntry;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitListing;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.UnitView;
import org.greenline.resources.fleet.CallSigns;
import org.greenline.resources.fleet.Crews;
import org.greenline.resources.fleet.UnitNames;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Station;
import org.greenline.tables.Column;
import org.greenline.tables.Row;
import org.jspecify.annotations.Nullable;

/** Checks a file of units by the rules of the Units page. Crews are settled last, since one spans several rows. */
final class UnitImport {
    private static final Column DESIGNATOR =
            Column.required("designator", "Such as E7580", "unit", "unit id", "call sign", "radio id", "name");
    private static final Column AGENCY = Column.required("agency", "Its code or name", "agency code", "department");
    private static final Column STATION =
            Column.required("station", "Its number or name", "station number", "station no", "station name");
    private static final Column KIND =
            Column.optional("kind", "Such as ENGINE; otherwise taken from the designator", "unit kind");
    private static final Column TYPE = Column.optional("type", "FIRESCOPE type, 1 to 7", "firescope type", "ics type");
    private static final Column ALIASES = Column.optional("aliases", "Separated by commas", "alias", "also known as");
    private static final Column CREW =
            Column.optional("crew", "Units of a station with the same mark are cross-staffed", "cross staffed");
    private static final Column REASON =
            Column.optional("outside_reason", "Why the designator is outside the numbering scheme", "reason");
    private static final Column CARE =
            Column.optional("level_of_care", "ALS or BLS; otherwise taken from the designator", "care", "care level");
    static final List<Column> COLUMNS = List.of(DESIGNATOR, AGENCY, STATION, KIND, TYPE, ALIASES, CREW, REASON, CARE);

    /**
     * A unit as a row has it.
     *
     * @param held how it stands in the fleet; null for a new one
     * @param crew the designators of its crew's vehicles, its own included, in order
     */
    record Listed(
            @Nullable UnitView held,
            String designator,
            Station station,
            String kind,
            @Nullable Integer type,
            List<String> aliases,
            List<String> crew,
            String reason,
            @Nullable Care care) {

        static Listed of(UnitListing listing, Station station) {
            UnitView unit = listing.unit();
            List<String> crew = Stream.concat(Stream.of(unit), listing.crewMates().stream())
                    .map(it -> it.designator().text())
                    .sorted()
                    .toList();
            return new Listed(
                    unit,
                    unit.designator().text(),
                    station,
                    unit.kind(),
                    unit.type(),
                    listing.aliases(),
                    crew,
                    listing.outsideReason(),
                    unit.care());
        }

        Listed staffedAs(List<String> otherCrew) {
            return new Listed(held, designator, station, kind, type, aliases, otherCrew, reason, care);
        }

        String crewMark() {
            return crew.size() > 1 ? String.join(" + ", crew) : "";
        }

        List<?> cells() {
            return List.of(
                    designator,
                    station.agency().code(),
                    station.number(),
                    kind,
                    type == null ? "" : type,
                    String.join(", ", aliases),
                    crewMark(),
                    reason,
                    care == null ? "" : care.label());
        }
    }

    private record Read(Row row, Listed unit, String crewMark) {}

    private final Manual manual;
    private final AgencyList agencies;
    private final List<Station> stations;
    private final CallSigns taken;
    private final Map<String, Listed> fleet = new HashMap<>();
    private final Map<String, Read> inFile = new LinkedHashMap<>();
    private final Map<String, Long> rowOfName = new HashMap<>();

    UnitImport(Manual manual, AgencyList agencies, List<Station> stations, List<Listed> inService, CallSigns taken) {
        this.manual = manual;
        this.agencies = agencies;
        this.stations = stations;
        this.taken = taken;
        inService.forEach(unit -> fleet.put(unit.designator(), unit));
    }

    void read(Row row) {
        String typed = row.code(DESIGNATOR);
        Identifier decoded = IdentifierDecoder.of(manual).decode(typed) instanceof Identifier it ? it : null;
        Listed held = taken.holderOf(decoded == null ? typed : decoded.written())
                .map(holder -> fleet.get(holder.designator().text()))
                .orElse(null);
        Station station = station(row);
        UnitEntry entry = entry(row, held, station, kind(row, held, decoded));
        UnitNames names = UnitNames.of(entry, station.agency().code(), manual, taken);
        String designator = names.designator().text();
        if (held != null && !held.designator().equals(designator)) {
            throw new BadInput(
                    DESIGNATOR.name(),
                    "%s is another name of %s. Rename a unit on the Units page.".formatted(typed, held.designator()));
        }
        if (row.repeats(designator, designator)) {
            return;
        }
        List<String> aliases = names.aliases().stream()
                .filter(alias -> !alias.equals(designator))
                .sorted()
                .toList();
        Stream.concat(Stream.of(designator), aliases.stream()).forEach(name -> claim(name, row));
        String mark = row.has(CREW) || held == null ? row.text(CREW, 400) : held.crewMark();
        if (mark.matches("(?i)yes|no|true|false")) {
            throw new BadInput(CREW.name(), "“" + mark + "” does not say which crew. Give each a mark, such as A.");
        }
        Listed unit = new Listed(
                held == null ? null : held.held(),
                designator,
                station,
                entry.kind(),
                entry.type(),
                aliases,
                List.of(designator),
                names.outsideReason(),
                care(row, held, designator, entry.kind()));
        inFile.put(designator, new Read(row, unit, mark));
    }

    /** The units that the file adds or changes. */
    List<Listed> settle() {
        Map<String, List<String>> crews = new HashMap<>();
        inFile.values().forEach(read -> join(crews, read.unit(), read.crewMark()));
        fleet.values().stream()
                .filter(unit -> !inFile.containsKey(unit.designator()))
                .forEach(unit -> join(crews, unit, unit.crewMark()));

        List<Listed> changed = new ArrayList<>();
        for (Read read : inFile.values()) {
            Listed unit = read.unit()
                    .staffedAs(crews
                            .getOrDefault(
                                    crewKey(read.unit(), read.crewMark()),
                                    read.unit().crew())
                            .stream()
                            .sorted()
                            .toList());
            Listed held = fleet.get(unit.designator());
            List<String> crewBefore = held == null ? List.of(unit.designator()) : held.crew();
            List<UnitView> busy = inFleet(Stream.concat(crewBefore.stream(), unit.crew().stream()))
                    .filter(mate ->
                            !crewBefore.equals(unit.crew()) && mate.status().onIncident())
                    .toList();
            if (!busy.isEmpty()) {
                read.row().fail(Crews.isOut(busy.get(0).designator().text()));
            } else if (read.row().settle(unit.designator(), held == null ? null : held.cells(), unit.cells())) {
                changed.add(unit);
            }
        }
        return changed;
    }

    /** Of these units and their crews, those that the fleet has already. */
    Set<Long> fleetIds(List<Listed> units) {
        return inFleet(units.stream().flatMap(unit -> unit.crew().stream()))
                .map(UnitView::id)
                .collect(toSet());
    }

    private Stream<UnitView> inFleet(Stream<String> designators) {
        return designators.flatMap(it -> Stream.ofNullable(fleet.get(it))).flatMap(it -> Stream.ofNullable(it.held()));
    }

    private static void join(Map<String, List<String>> crews, Listed unit, String mark) {
        if (!mark.isEmpty()) {
            crews.computeIfAbsent(crewKey(unit, mark), key -> new ArrayList<>()).add(unit.designator());
        }
    }

    private static String crewKey(Listed unit, String mark) {
        return unit.station().id() + " " + mark.toUpperCase(Locale.ROOT);
    }

    private void claim(String name, Row row) {
        Long other = rowOfName.putIfAbsent(name.replace(" ", ""), row.number());
        if (other != null) {
            throw new BadInput(ALIASES.name(), "%s is a name of the unit in row %d too.".formatted(name, other));
        }
    }

    private static UnitEntry entry(Row row, @Nullable Listed held, Station station, String kind) {
        return new UnitEntry(
                held == null ? null : Objects.requireNonNull(held.held()).id(),
                row.code(DESIGNATOR),
                station.id(),
                kind,
                row.has(TYPE) || held == null ? row.whole(TYPE, 1, UnitRegister.LAST_TYPE) : held.type(),
                row.has(ALIASES) || held == null ? row.cell(ALIASES) : String.join(",", held.aliases()),
                List.of(),
                row.has(REASON) || held == null ? row.cell(REASON) : held.reason());
    }

    private Station station(Row row) {
        String agency = agencies.named(row.code(AGENCY)).code();
        String typed = row.code(STATION);
        return StationImport.withNumber(stations, agency, typed).orElseGet(() -> {
            List<Station> named = stations.stream()
                    .filter(it -> it.agency().code().equals(agency) && it.name().equalsIgnoreCase(typed))
                    .toList();
            if (named.size() != 1) {
                throw new BadInput(
                        STATION.name(),
                        named.isEmpty()
                                ? "%s has no station “%s”. Import the stations first.".formatted(agency, typed)
                                : "%s has several stations called “%s”. Give its number.".formatted(agency, typed));
            }
            return named.get(0);
        });
    }

    /** A level that was set by hand stays where the file has no column for it. */
    private @Nullable Care care(Row row, @Nullable Listed held, String designator, String kind) {
        CareLevels levels = CareLevels.of(manual);
        String typed = row.text(CARE, 100);
        if (!typed.isEmpty()) {
            return levels.read(CARE.name(), typed);
        }
        UnitView before = held == null ? null : held.held();
        return before == null || row.has(CARE) || before.careMark().isEmpty()
                ? levels.saidBy(designator, kind)
                : before.care();
    }

    private String kind(Row row, @Nullable Listed held, @Nullable Identifier decoded) {
        String typed = row.text(KIND, 100);
        if (!typed.isEmpty()) {
            return UnitKinds.of(manual).codeOf(typed);
        }
        if (held != null) {
            return held.kind();
        }
        Identifier.Named told = decoded == null ? null : decoded.unit();
        if (told == null || told.kinds().size() != 1) {
            throw new BadInput(KIND.name(), "The kind is required, since the designator does not give it.");
        }
        return told.kinds().get(0);
    }
}

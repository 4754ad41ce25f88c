package org.greenline.resources.files;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.resources.StationNumbers;
import org.greenline.resources.StationRosters;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Station;
import org.greenline.tables.CellValues;
import org.greenline.tables.Column;
import org.greenline.tables.Row;
import org.jspecify.annotations.Nullable;

/**
 * Works out which station each row is. A centre's own list says so by agency and number. A list from a map has only
 * names and points, and often has one building twice.
 */
final class StationImport {
    static final String UNLISTED = "UNLISTED";

    private static final Column AGENCY = Column.optional("agency", "Its code or name", "agency code", "department");
    private static final Column NUMBER =
            Column.optional("number", "Within the agency", "station number", "station no", "no", "ref", "station id");
    private static final Column NAME = Column.required("name", "A row with none is skipped", "station name", "station");
    private static final Column LAT = Column.latitude(false);
    private static final Column LON = Column.longitude(false);
    static final List<Column> COLUMNS = List.of(AGENCY, NUMBER, NAME, LAT, LON);

    private static final double SAME_SITE_MILES = 0.1;
    private static final double SAME_NAME_MILES = 1;
    private static final Pattern NUMBER_IN_NAME = Pattern.compile("[ #](\\d{1,4})$");

    /** Unlike a real one, such a number cannot put the station on a roster by accident. */
    private static final String STAND_IN = "N";

    record Change(
            @Nullable Station held,
            String agency,
            String number,
            String name,
            @Nullable Position position) {
        static Change none(Station held) {
            return new Change(held, held.agency().code(), held.number(), held.name(), held.position());
        }

        List<?> cells() {
            return position == null
                    ? List.of(agency, number, name, "", "")
                    : List.of(
                            agency,
                            number,
                            name,
                            CellValues.rounded(position.lat()),
                            CellValues.rounded(position.lon()));
        }
    }

    private record Mention(long row, String name, @Nullable Position position) {}

    private final AgencyList agencies;
    private final List<Station> stations;
    private final StationRosters rosters;
    private final Set<Station> matched = new HashSet<>();
    private final Set<String> numbersTaken = new HashSet<>();
    private final List<Mention> sightings = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    StationImport(AgencyList agencies, List<Station> stations, StationRosters rosters) {
        this.rosters = rosters;
        this.agencies = agencies;
        this.stations = stations;
        stations.forEach(station -> numbersTaken.add(station.agency().code() + " " + station.number()));
    }

    List<Change> changes() {
        return changes;
    }

    boolean needsUnlisted() {
        return changes.stream().anyMatch(change -> change.agency().equals(UNLISTED));
    }

    void read(Row row) {
        String name = row.optionalText(NAME, 100);
        Position position = row.position(LAT, LON);
        if (row.code(NUMBER).isEmpty() && skipped(row, name, position)) {
            return;
        }
        Change change = identify(row, row.text(NAME, 100), position);
        String key = change.agency() + " " + change.number();
        Station held = change.held();
        // A release could store both 12 and 012, and then its export has a row for each.
        boolean keepsNumber = held != null && key.equals(held.agency().code() + " " + held.number());
        if (row.repeats(keepsNumber ? key : change.agency() + " " + StationNumbers.plain(change.number()), key)) {
            return;
        }
        numbersTaken.add(key);
        sightings.add(new Mention(row.number(), name, position));
        if (held != null) {
            matched.add(held);
            remarkOnRosters(row, held, change);
        }
        if (row.settle(name, held == null ? null : Change.none(held).cells(), change.cells())) {
            changes.add(change);
        }
    }

    private void remarkOnRosters(Row row, Station held, Change change) {
        String agency = held.agency().code();
        List<String> left =
                rosters.losing(agency, held.number(), agency.equals(change.agency()) ? change.number() : null);
        if (!left.isEmpty()) {
            row.remark("It is no longer %s %s, so it drops off the roster of %s."
                    .formatted(agency, held.number(), String.join(" and ", left)));
        }
    }

    private boolean skipped(Row row, String name, @Nullable Position position) {
        Optional<String> twin = sightings.stream()
                .filter(earlier -> position == null
                        ? earlier.name().equalsIgnoreCase(name)
                        : miles(earlier.position(), position) < SAME_SITE_MILES)
                .findFirst()
                .map(earlier -> "It is a duplicate of row %d, %s.".formatted(earlier.row(), earlier.name()));
        if (name.isEmpty()) {
            row.skip("", "It has no name." + twin.map(why -> " " + why).orElse(""));
        } else {
            twin.ifPresent(why -> row.skip(name, why));
        }
        return name.isEmpty() || twin.isPresent();
    }

    private Change identify(Row row, String name, @Nullable Position position) {
        String given = row.code(AGENCY);
        if (given.isEmpty() && position == null) {
            throw new BadInput(AGENCY.name(), "A station needs an agency or a position.");
        }
        String agency = given.isEmpty()
                ? agencies.behind(name).map(Agency::code).orElse(UNLISTED)
                : given.equalsIgnoreCase(UNLISTED)
                        ? UNLISTED
                        : agencies.named(given).code();
        String number = number(row, name, agency);
        Station held = numbered(agency, number)
                .or(() -> alike(agency, given.isEmpty(), number, name, position))
                .orElse(null);
        if (held == null) {
            if (given.isEmpty() && !agency.equals(UNLISTED)) {
                row.remark("The agency was read from the name.");
            }
            return new Change(null, agency, number.isEmpty() ? standIn(agency) : number, name, position);
        }
        String keptAgency = given.isEmpty() && !isUnlisted(held) ? held.agency().code() : agency;
        boolean stays = keptAgency.equals(held.agency().code());
        return new Change(
                held,
                keptAgency,
                stays && (number.isEmpty() || StationNumbers.same(number, held.number()))
                        ? held.number()
                        : number.isEmpty() ? standIn(keptAgency) : number,
                name,
                row.has(LAT) ? position : held.position());
    }

    private static String number(Row row, String name, String agency) {
        if (!row.code(NUMBER).isEmpty()) {
            return RegisterInput.stationNumber(row.code(NUMBER));
        }
        Matcher inName = NUMBER_IN_NAME.matcher(name);
        return !agency.equals(UNLISTED) && inName.find() ? inName.group(1) : "";
    }

    private Optional<Station> numbered(String agency, String number) {
        return number.isEmpty() ? Optional.empty() : withNumber(stations, agency, number);
    }

    static Optional<Station> withNumber(List<Station> stations, String agency, String number) {
        return stations.stream()
                .filter(it -> it.agency().code().equals(agency) && StationNumbers.same(it.number(), number))
                .min(comparingDouble(it -> it.number().equalsIgnoreCase(number) ? 0 : 1));
    }

    /** By name or by site. A row that has a number can only be a station that still lacks a real one. */
    private Optional<Station> alike(
            String agency, boolean guessed, String number, String name, @Nullable Position position) {
        return stations.stream()
                .filter(it -> !matched.contains(it))
                .filter(it -> number.isEmpty() || isUnlisted(it) || it.number().matches(STAND_IN + "\\d+"))
                .filter(it -> {
                    boolean ours = it.agency().code().equals(agency);
                    double miles = miles(it.position(), position);
                    return it.name().equalsIgnoreCase(name)
                            ? (ours || isUnlisted(it) || (guessed && number.isEmpty())) && !(miles >= SAME_NAME_MILES)
                            : ours && miles < SAME_SITE_MILES;
                })
                .min(comparingDouble(it -> miles(it.position(), position)));
    }

    private String standIn(String agency) {
        return STAND_IN
                + IntStream.iterate(1, n -> n + 1)
                        .filter(n -> !numbersTaken.contains(agency + " " + STAND_IN + n))
                        .findFirst()
                        .orElseThrow();
    }

    private static boolean isUnlisted(Station station) {
        return station.agency().code().equals(UNLISTED);
    }

    /** Not a number, and so neither near nor far, when either position is missing. */
    private static double miles(@Nullable Position one, @Nullable Position other) {
        return one == null || other == null ? Double.NaN : one.milesTo(other);
    }
}

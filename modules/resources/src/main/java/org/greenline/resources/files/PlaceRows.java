package org.greenline.resources.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.PlaceKind;
import org.greenline.tables.CellValues;
import org.greenline.tables.Column;
import org.greenline.tables.Row;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;
import org.jspecify.annotations.Nullable;

/** Known places in and out of files. */
@ApplicationScoped
class PlaceRows implements Table {
    private static final List<String> KINDS =
            Arrays.stream(PlaceKind.values()).map(PlaceKind::label).toList();
    private static final Column NAME = Column.required("name", "", "place name", "place", "common name");
    private static final Column KIND = Column.optional("kind", String.join(", ", KINDS), "type", "category");
    private static final Column ALIASES =
            Column.optional("aliases", "Separated by semicolons", "alias", "also known as");
    private static final Column LAT = Column.latitude(true);
    private static final Column LON = Column.longitude(true);
    private static final Column AGENCY = Column.optional("agency", "Its code or name", "agency code");
    private static final Column SRA = Column.optional("sra", "Yes or no", "in sra", "state responsibility area");

    @Inject
    RegisterRows registerRows;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Stamps stamps;

    @Override
    public Template template() {
        return new Template(
                "places",
                "Places",
                40,
                5_000,
                "A place is identified by its name. A new one with no kind is a town, so calls there count as roughly placed.",
                List.of(NAME, KIND, ALIASES, LAT, LON, AGENCY, SRA));
    }

    @Override
    public Stream<List<?>> rows() {
        return gazetteer.places().stream().map(PlaceRows::cells);
    }

    @Override
    public Runnable plan(Rows rows) {
        stamps.hold(Subject.PLACES);
        AgencyList agencies = registerRows.agencies();
        Map<List<String>, KnownPlace> meanings = new HashMap<>();
        gazetteer.places().forEach(place -> names(place).forEach(name -> meanings.put(key(name), place)));
        List<Runnable> writes = new ArrayList<>();
        rows.each(row -> {
            String name = row.text(NAME, 100);
            KnownPlace held = meanings.get(key(name));
            if (held != null && !key(held.name()).equals(key(name))) {
                row.skip(name, "It is another name of " + held.name() + ".");
            } else if (!row.repeats(key(name), name)) {
                KnownPlace place = read(row, name, held, agencies);
                names(place).forEach(it -> claim(it, place, meanings));
                if (row.settle(name, held == null ? null : cells(held), cells(place))) {
                    writes.add(() -> write(place, held == null, agencies));
                }
            }
        });
        return () -> {
            registerRows.write(writes);
            stamps.renew(Subject.PLACES);
        };
    }

    private static KnownPlace read(Row row, String name, @Nullable KnownPlace held, AgencyList agencies) {
        String typed = row.code(AGENCY);
        String agency = typed.isEmpty() ? null : agencies.named(typed).code();
        return new KnownPlace(
                held == null ? 0 : held.id(),
                name,
                kind(row.text(KIND, 100), held),
                (row.has(ALIASES) || held == null)
                        ? RegisterInput.placeAliases(row.cell(ALIASES).replace(';', '\n'))
                        : held.aliases(),
                row.requiredPosition(LAT, LON),
                (row.has(AGENCY) || held == null) ? agency : held.agency(),
                (row.has(SRA) || held == null) ? row.flag(SRA) : held.sra(),
                false);
    }

    private static PlaceKind kind(String typed, @Nullable KnownPlace held) {
        if (typed.isEmpty()) {
            return held == null ? PlaceKind.TOWN : held.kind();
        }
        return Arrays.stream(PlaceKind.values())
                .filter(kind -> kind.label().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        KIND.name(), "The kind is “%s”, but must be one of %s.".formatted(typed, KIND.hint())));
    }

    private static void claim(String name, KnownPlace place, Map<List<String>, KnownPlace> meanings) {
        KnownPlace other = meanings.putIfAbsent(key(name), place);
        if (other != null && !key(other.name()).equals(key(place.name()))) {
            throw RegisterInput.placeNameTaken(ALIASES.name(), name, other);
        }
    }

    private void write(KnownPlace read, boolean fresh, AgencyList agencies) {
        Place place = fresh
                ? new Place(read.name(), read.kind(), read.position())
                : registerRows.require(Place.class, read.id());
        String agency = read.agency();
        place.correct(read.name(), read.kind(), read.position());
        place.alsoKnownAs(read.aliases());
        place.protectedBy(agency == null ? null : agencies.named(agency), read.sra());
        registerRows.add(place);
    }

    private static Stream<String> names(KnownPlace place) {
        return Stream.concat(Stream.of(place.name()), place.aliases().stream());
    }

    private static List<String> key(String name) {
        return RegisterInput.placeWords(NAME.name(), name);
    }

    private static List<?> cells(KnownPlace place) {
        return List.of(
                place.name(),
                place.kind().label(),
                String.join("; ", place.aliases()),
                CellValues.rounded(place.position().lat()),
                CellValues.rounded(place.position().lon()),
                Objects.toString(place.agency(), ""),
                CellValues.yesOrNo(place.sra()));
    }
}

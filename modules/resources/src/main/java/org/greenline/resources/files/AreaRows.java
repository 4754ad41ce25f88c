package org.greenline.resources.files;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.places.GeoJsonShapes;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Area;
import org.greenline.schema.resources.AreaLayer;
import org.greenline.tables.Column;
import org.greenline.tables.Row;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;
import org.jspecify.annotations.Nullable;

/** One layer of boundaries in and out of files. Areas only make sense together, so a file replaces the layer. */
record AreaRows(Template template, AreaLayer layer, RegisterRows registerRows, Stamps stamps) implements Table {
    static final Column AGENCY =
            Column.required("agency", "Its code or name", "agency code", "macs id", "agency name", "district", "name");
    static final Column REGION = Column.optional("region", "A number", "region number", "zone");
    static final Column REQUIRED_REGION = Column.required("region", "A number", "region number", "zone", "number");
    static final Column SRA = Column.optional("sra", "A feature marked LRA, FRA or no is skipped");
    private static final Column NAME = Column.optional("name", "", "area name", "label");
    private static final int LAST_REGION = 999;

    static Template template(String name, AreaLayer layer, String rule, List<Column> own) {
        return new Template(
                name,
                layer.label(),
                60,
                10_000,
                rule + " A file replaces the whole layer.",
                Stream.concat(own.stream(), Stream.of(NAME, Column.GEOMETRY)).toList());
    }

    @Override
    public Stream<List<?>> rows() {
        return registerRows.areas(layer).stream().map(this::cells);
    }

    @Override
    public Runnable plan(Rows rows) {
        stamps.hold(Subject.AREAS);
        AgencyList agencies = registerRows.agencies();
        Map<String, Deque<Area>> unmatched = registerRows.areas(layer).stream()
                .collect(groupingBy(Area::name, LinkedHashMap::new, toCollection(ArrayDeque::new)));
        List<Runnable> writes = new ArrayList<>();
        rows.each(row -> {
            if (row.cell(SRA).matches("(?i)LRA|FRA|no?|false|0")) {
                row.skip(row.text(NAME, 100), "It is marked " + row.cell(SRA) + ".");
                return;
            }
            Area read = read(row, agencies);
            @Nullable
            Area held = unmatched.getOrDefault(read.name(), new ArrayDeque<>()).poll();
            if (row.settle(read.name(), held == null ? null : cells(held), cells(read))) {
                writes.add(
                        held == null
                                ? () -> registerRows.add(read)
                                : () -> held.draw(read.outline(), read.agency(), read.region()));
            }
        });
        List<Area> gone = unmatched.values().stream().flatMap(Deque::stream).toList();
        if (rows.report().sound()) {
            gone.forEach(area -> rows.removed(area.name()));
        }
        return () -> replace(writes, gone);
    }

    @Override
    public Optional<Runnable> emptying() {
        return Optional.of(() -> {
            stamps.hold(Subject.AREAS);
            replace(List.of(), registerRows.areas(layer));
        });
    }

    private void replace(List<Runnable> writes, List<Area> gone) {
        gone.forEach(registerRows::drop);
        registerRows.write(writes);
        stamps.renew(Subject.AREAS);
    }

    private Area read(Row row, AgencyList agencies) {
        Agency agency = layer == AreaLayer.RESPONSE ? agencies.named(row.code(AGENCY)) : null;
        Integer region = row.whole(layer == AreaLayer.REGION ? REQUIRED_REGION : REGION, 1, LAST_REGION);
        String name = row.text(NAME, 100);
        String usual = agency != null ? agency.name() : region != null ? "Region " + region : layer.label();
        Area area = new Area(layer, name.isEmpty() ? usual : name);
        area.draw(GeoJsonShapes.checked(row.cell(Column.GEOMETRY), row::remark), agency, region);
        return area;
    }

    private List<?> cells(Area area) {
        Agency agency = area.agency();
        Object region = area.region() == null ? "" : area.region();
        return switch (layer) {
            case RESPONSE -> List.of(agency == null ? "" : agency.code(), region, area.name(), area.outline());
            case REGION -> List.of(region, area.name(), area.outline());
            case SRA -> List.of("SRA", area.name(), area.outline());
            case OUTLINE -> List.of(area.name(), area.outline());
        };
    }
}

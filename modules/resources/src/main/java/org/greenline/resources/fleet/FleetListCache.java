package org.greenline.resources.fleet;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.greenline.continuity.StampedCache;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.Position;
import org.greenline.resources.CareLevels;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitHome;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.resources.radio.RadioWords;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Keeps the fleet's list until the fleet is edited, or the manual that names its units is revised. */
@ApplicationScoped
public class FleetListCache {

    record Row(
            Long id,
            String designator,
            String kind,
            @Nullable Integer type,
            String agency,
            String station,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable String crew,
            @Nullable Long stationId,
            @Nullable Long agencyId,
            @Nullable Care care,
            Boolean askFirst,
            @Nullable Formation formation) {}

    private final StampedCache<FleetList> cache = new StampedCache<>();

    @PersistenceContext
    EntityManager entities;

    @Inject
    Stamps stamps;

    @Inject
    ManualShelf shelf;

    public FleetList current() {
        Manual manual = shelf.inForce();
        return cache.get(List.of(stamps.of(Subject.FLEET), manual), () -> read(manual));
    }

    /** Columns, not entities: a command loads a unit only with its lock. */
    private FleetList read(Manual manual) {
        List<Row> rows = entities.createQuery("""
                        select u.id, u.designator, u.kind, u.type, coalesce(a.code, u.visit.homeAgency),
                            coalesce(s.name, u.visit.home), s.lat, s.lon, u.crew, s.id, a.id, u.care,
                            coalesce(a.askFirst, false), u.visit.formation
                        from Unit u left join u.station s left join s.agency a order by a.code nulls last, u.designator""", Row.class).getResultList();
        return new FleetList(
                rows.stream().map(row -> view(row, manual)).toList(),
                rows.stream()
                        .map(row -> new UnitHome(
                                row.designator(),
                                row.id(),
                                Objects.requireNonNullElse(row.stationId(), 0L),
                                Objects.requireNonNullElse(row.agencyId(), 0L)))
                        .toList(),
                callSigns(manual),
                RadioWords.of(manual),
                entities
                        .createQuery("select code, name from Agency where askFirst", Tuple.class)
                        .getResultList()
                        .stream()
                        .collect(toMap(row -> row.get(0, String.class), row -> row.get(1, String.class))));
    }

    private CallSigns callSigns(Manual manual) {
        return new CallSigns(
                manual,
                entities
                        .createQuery(
                                "select sign, u.id, u.designator, u.kind from Unit u join u.callSigns sign",
                                Tuple.class)
                        .getResultList()
                        .stream()
                        .map(row -> new CallSigns.Entry(
                                new Designator(row.get(0, String.class)),
                                row.get(1, Long.class),
                                new Designator(row.get(2, String.class)),
                                row.get(3, String.class)))
                        .toList());
    }

    private static UnitView view(Row row, Manual manual) {
        Care said = CareLevels.of(manual).saidBy(row.designator(), row.kind());
        Care care = row.care() == null ? said : row.care();
        String mark = care == null || care == said ? "" : care.label();
        return new UnitView(
                row.id(),
                new Designator(row.designator()),
                RadioWords.of(manual).speak(row.designator()),
                row.kind(),
                (mark.isEmpty() ? "" : mark + " ")
                        + Objects.requireNonNullElse(row.formation(), Formation.SINGLE)
                                .nameOf(UnitKinds.of(manual).nameOf(row.kind())),
                row.type(),
                row.agency(),
                row.station(),
                row.lat() == null || row.lon() == null ? null : new Position(row.lat(), row.lon()),
                row.crew(),
                UnitStatus.AVAILABLE,
                Instant.EPOCH,
                care,
                mark,
                null,
                row.askFirst(),
                row.formation() != null);
    }
}

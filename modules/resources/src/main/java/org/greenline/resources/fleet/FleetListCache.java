package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.util.List;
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
            Long stationId,
            Long agencyId,
            @Nullable Care care) {}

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
                        select u.id, u.designator, u.kind, u.type, a.code, s.name, s.lat, s.lon, u.crew, s.id, a.id, u.care
                        from Unit u join u.station s join s.agency a order by a.code, u.designator""", Row.class).getResultList();
        return new FleetList(
                rows.stream().map(row -> view(row, manual)).toList(),
                rows.stream()
                        .map(row -> new UnitHome(row.designator(), row.id(), row.stationId(), row.agencyId()))
                        .toList(),
                callSigns(manual));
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
                (mark.isEmpty() ? "" : mark + " ") + UnitKinds.of(manual).nameOf(row.kind()),
                row.type(),
                row.agency(),
                row.station(),
                row.lat() == null || row.lon() == null ? null : new Position(row.lat(), row.lon()),
                row.crew(),
                UnitStatus.AVAILABLE,
                Instant.EPOCH,
                care,
                mark);
    }
}

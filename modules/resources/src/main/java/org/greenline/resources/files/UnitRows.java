package org.greenline.resources.files;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.ManualShelf;
import org.greenline.resources.CareLevels;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitsChanged;
import org.greenline.resources.VisitingUnits;
import org.greenline.resources.files.UnitImport.Listed;
import org.greenline.resources.fleet.Crews;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.resources.fleet.UnitListings;
import org.greenline.resources.fleet.UnitLocks;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Unit;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;

/** Units in and out of files. An import never changes a status, and locks only the units that it changes. */
@ApplicationScoped
class UnitRows implements Table {
    @Inject
    RegisterRows registerRows;

    @Inject
    UnitListings listings;

    @Inject
    Fleet fleet;

    @Inject
    UnitLocks locks;

    @Inject
    VisitingUnits visitors;

    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    @Inject
    Stamps stamps;

    @Inject
    Event<UnitsChanged> changes;

    @Override
    public Template template() {
        return new Template(
                "units",
                "Units",
                30,
                3_000,
                "A unit is identified by its designator, which is checked against the manual as on the Units page.",
                UnitImport.COLUMNS);
    }

    @Override
    public Stream<List<?>> rows() {
        return inService().stream().map(Listed::cells);
    }

    @Override
    public long size() {
        return fleet.units().stream().filter(unit -> !unit.visiting()).count();
    }

    @Override
    public Runnable plan(Rows rows) {
        UnitImport plan = new UnitImport(
                shelf.inForce(), registerRows.agencies(), registerRows.stations(), inService(), fleet.callSigns());
        rows.each(plan::read);
        List<Listed> changed = plan.settle();
        return () -> apply(changed, plan.fleetIds(changed));
    }

    private List<Listed> inService() {
        Map<Long, Station> stations = registerRows.stations().stream().collect(toMap(Station::id, it -> it));
        return listings.all().stream()
                .filter(listing -> !listing.retired())
                .map(listing -> Listed.of(listing, Objects.requireNonNull(stations.get(listing.stationId()))))
                .toList();
    }

    private void apply(List<Listed> changed, Set<Long> ids) {
        // The plan read the units without locks, so their statuses may have moved on since.
        registerRows.forget();
        List<Unit> held = new ArrayList<>(locks.take(ids));
        Map<String, Unit> byDesignator = new HashMap<>();
        held.stream().filter(unit -> !unit.retired()).forEach(unit -> byDesignator.put(unit.designator(), unit));
        CareLevels levels = CareLevels.of(shelf.inForce());
        List<Runnable> writes = new ArrayList<>();
        for (Listed listed : changed) {
            Station station =
                    registerRows.require(Station.class, listed.station().id());
            Unit unit = byDesignator.computeIfAbsent(listed.designator(), designator -> {
                Unit added = new Unit(designator, station, listed.kind(), listed.type(), clock.instant());
                held.add(added);
                writes.add(() -> registerRows.add(added));
                return added;
            });
            unit.correct(station, listed.kind(), listed.type());
            unit.answerTo(listed.designator(), listed.aliases(), listed.reason());
            unit.giveCare(levels.unlessSaidBy(listed.designator(), listed.kind(), listed.care()));
        }
        changed.stream()
                .map(Listed::crew)
                .distinct()
                .forEach(crew -> Crews.form(crew.stream().map(byDesignator::get).toList(), held));
        Crews.settle(held, clock.instant());
        registerRows.write(writes);
        stamps.renew(Subject.FLEET);
        visitors.requireNoneRenamed();
        changes.fire(new UnitsChanged(Set.copyOf(held.stream().map(Unit::id).toList())));
    }
}

package org.greenline.resources.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.resources.StationRosters;
import org.greenline.resources.UnitsChanged;
import org.greenline.resources.files.StationImport.Change;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Station;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;

/** Stations in and out of files. */
@ApplicationScoped
class StationRows implements Table {
    @PersistenceContext
    EntityManager entities;

    @Inject
    RegisterRows registerRows;

    @Inject
    Stamps stamps;

    @Inject
    StationRosters rosters;

    @Inject
    Event<UnitsChanged> changes;

    @Override
    public Template template() {
        return new Template(
                "stations",
                "Stations",
                20,
                2_000,
                "A station is identified by its agency and number. Where the file has neither, they are read from its name.",
                StationImport.COLUMNS);
    }

    @Override
    public Stream<List<?>> rows() {
        return registerRows.stations().stream()
                .map(station -> Change.none(station).cells());
    }

    @Override
    public Runnable plan(Rows rows) {
        StationImport plan = new StationImport(registerRows.agencies(), registerRows.stations(), rosters);
        rows.each(plan::read);
        if (plan.needsUnlisted()) {
            rows.warn("Stations whose agency is not known go under %s. To place them, export the stations, fill in"
                            .formatted(StationImport.UNLISTED)
                    + " their agency and number, and import that file.");
        }
        return () -> apply(plan);
    }

    private void apply(StationImport plan) {
        if (plan.needsUnlisted()
                && registerRows.agencies().coded(StationImport.UNLISTED).isEmpty()) {
            registerRows.save(new Agency(StationImport.UNLISTED, "Stations with no known agency"));
        }
        AgencyList agencies = registerRows.agencies();
        registerRows.write(plan.changes().stream()
                .<Runnable>map(change -> () -> write(change, agencies.named(change.agency())))
                .toList());
        stamps.renew(Subject.FLEET);
        List<Station> changed = plan.changes().stream()
                .flatMap(change -> Stream.ofNullable(change.held()))
                .toList();
        List<Long> units = entities.createQuery("select u.id from Unit u where u.station in :changed", Long.class)
                .setParameter("changed", changed)
                .getResultList();
        if (!units.isEmpty()) {
            changes.fire(new UnitsChanged(Set.copyOf(units)));
        }
    }

    private void write(Change change, Agency agency) {
        Station held = change.held();
        if (held == null) {
            registerRows.add(new Station(agency, change.number(), change.name(), change.position()));
        } else {
            held.belongTo(agency);
            held.correct(change.number(), change.name(), change.position());
        }
    }
}

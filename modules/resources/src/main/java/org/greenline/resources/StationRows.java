package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.resources.StationPlan.Change;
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
    Records records;

    @Inject
    Stamps stamps;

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
                StationPlan.COLUMNS);
    }

    @Override
    public Stream<List<?>> rows() {
        return records.stations().stream().map(station -> Change.none(station).cells());
    }

    @Override
    public Runnable plan(Rows rows) {
        StationPlan plan = new StationPlan(records.agencies(), records.stations());
        rows.each(plan::read);
        if (plan.needsUnlisted()) {
            rows.warn("Stations whose agency is not known go under %s. To place them, export the stations, fill in"
                            .formatted(StationPlan.UNLISTED)
                    + " their agency and number, and import that file.");
        }
        return () -> apply(plan);
    }

    private void apply(StationPlan plan) {
        if (plan.needsUnlisted()
                && records.agencies().coded(StationPlan.UNLISTED).isEmpty()) {
            records.save(new Agency(StationPlan.UNLISTED, "Stations with no known agency"));
        }
        AgencyList agencies = records.agencies();
        records.write(plan.changes().stream()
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
            records.add(new Station(agency, change.number(), change.name(), change.position()));
        } else {
            held.belongTo(agency);
            held.correct(change.number(), change.name(), change.position());
        }
    }
}

package org.greenline.resources.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.AddressChange;
import org.greenline.schema.resources.Street;
import org.greenline.tables.Outcome;
import org.greenline.tables.Report;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;

/** Address points in and out of files. */
@ApplicationScoped
class AddressRows implements Table {
    @PersistenceContext
    EntityManager entities;

    @Inject
    RegisterRows registerRows;

    @Inject
    Stamps stamps;

    @Override
    public Template template() {
        return new Template(
                "addresses",
                "Addresses",
                50,
                AddressImport.MOST,
                "An address is identified by its number, street and city, however they are abbreviated.",
                AddressImport.COLUMNS);
    }

    @Override
    public Stream<List<?>> rows() {
        return registerRows.streets().stream()
                .flatMap(street -> street.doors().stream().map(door -> AddressImport.cells(street, door)));
    }

    @Override
    public long size() {
        return entities.createQuery("select coalesce(sum(s.doorCount), 0) from Street s", Long.class)
                .getSingleResult();
    }

    @Override
    public Runnable plan(Rows rows) {
        stamps.hold(Subject.ADDRESSES);
        long held = size();
        AddressImport plan = new AddressImport(registerRows.streets());
        rows.each(plan::read);
        Report report = rows.report();
        if (held + report.count(Outcome.ADDED) > AddressImport.MOST) {
            rows.fault("With these, the centre would have more than the limit of %,d addresses."
                    .formatted(AddressImport.MOST));
        }
        return () -> {
            for (Street street : plan.renumber()) {
                registerRows.add(street);
            }
            done("%,d added, %,d moved".formatted(report.count(Outcome.ADDED), report.count(Outcome.CHANGED)));
        };
    }

    @Override
    public Optional<Runnable> emptying() {
        return Optional.of(() -> {
            stamps.hold(Subject.ADDRESSES);
            long held = size();
            entities.createQuery("delete from Street").executeUpdate();
            done("All %,d removed".formatted(held));
        });
    }

    private void done(String summary) {
        registerRows.add(new AddressChange(summary));
        stamps.renew(Subject.ADDRESSES);
    }
}

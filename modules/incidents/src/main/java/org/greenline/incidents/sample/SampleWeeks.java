package org.greenline.incidents.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.sample.SampleCalls.SampleCall;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Fleet;
import org.greenline.resources.Location;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.PlaceKind;

/** Draws four weeks of calls by lot, and stores them all or none. No unit's status is touched and nobody is paged. */
@ApplicationScoped
@Transactional
class SampleWeeks {
    private static final int DAYS = 28;
    private static final long SEED = 911;

    /** Longer than any sample incident lasts, so that all are closed by now. */
    private static final Duration MARGIN = Duration.ofHours(3);

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    @Inject
    Stamps stamps;

    @Inject
    Clock clock;

    /** Does nothing once there is an incident, or where there are no sample towns. */
    void write() {
        stamps.hold(Subject.OPENING);
        List<Location> towns = em
                .createQuery(
                        "select p from Place p left join fetch p.agency where p.sample and p.kind = :town order by p.id",
                        Place.class)
                .setParameter("town", PlaceKind.TOWN)
                .getResultList()
                .stream()
                .map(KnownPlace::of)
                .map(it -> new Location(it.name(), it.position(), it.name(), it.agency(), it.sra(), true))
                .toList();
        List<Long> any = em.createQuery("select i.id from Incident i", Long.class)
                .setMaxResults(1)
                .getResultList();
        if (towns.isEmpty() || !any.isEmpty()) {
            return;
        }
        SampleCalls sample = DataFormat.resource(SampleCalls.class, "calls.yaml", SampleCalls.class);
        Random lot = new Random(SEED);
        SampleHistoryWriter writer = new SampleHistoryWriter(shelf.inForce(), fleet.units(), lot, em::persist);
        for (int back = DAYS; back >= 0; back--) {
            Instant midnight = LocalDate.now(clock)
                    .minusDays(back)
                    .atStartOfDay(clock.getZone())
                    .toInstant();
            Stream.generate(() -> midnight.plusSeconds(sample.secondOfDay(lot)))
                    .limit(9L + lot.nextInt(8))
                    .sorted()
                    .filter(at -> at.isBefore(clock.instant().minus(MARGIN)))
                    .forEach(at -> {
                        SampleCall call = sample.draw(lot);
                        // The larger towns stand first, and get more of the calls.
                        writer.work(call, towns.get(lot.nextInt(1 + lot.nextInt(towns.size()))), at);
                    });
        }
    }
}

package org.greenline.resources.sample;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.CentreStarting;
import org.greenline.kernel.Position;
import org.greenline.resources.sample.SampleCounty.SampleAgency;
import org.greenline.resources.sample.SampleCounty.SamplePlace;
import org.greenline.resources.sample.SampleCounty.SampleStation;
import org.greenline.resources.sample.SampleCounty.SampleUnit;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Unit;

/** Loads the sample county for a demonstration, unless someone has begun to set up a real one. */
@ApplicationScoped
class SampleFleet {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Clock clock;

    @Inject
    Stamps stamps;

    void load(@Observes @Priority(CentreStarting.FLEET) CentreStarting start) {
        if (!start.demo() || count("select count(a) from Agency a") + count("select count(p) from Place p") > 0) {
            return;
        }
        SampleCounty county = SampleCounty.read();
        Map<String, Agency> agencies = new HashMap<>();
        county.agencies().forEach(agency -> agencies.put(agency.code(), add(agency)));
        for (SamplePlace sample : county.places()) {
            Place place = new Place(sample.name(), sample.kind(), new Position(sample.lat(), sample.lon()));
            place.alsoKnownAs(sample.aliases());
            place.protectedBy(agencies.get(sample.agency()), sample.sra());
            place.markAsSample();
            entities.persist(place);
        }
        stamps.renew(Subject.FLEET);
        stamps.renew(Subject.PLACES);
    }

    private Agency add(SampleAgency sample) {
        Agency agency = new Agency(sample.code(), sample.name());
        agency.askFirst(sample.askFirst());
        agency.markAsSample();
        entities.persist(agency);
        sample.stations().forEach(station -> add(agency, station));
        return agency;
    }

    private void add(Agency agency, SampleStation sample) {
        Station station = new Station(agency, sample.number(), sample.name(), new Position(sample.lat(), sample.lon()));
        station.markAsSample();
        entities.persist(station);
        Map<String, String> crews = new HashMap<>();
        for (SampleUnit entry : sample.units()) {
            Unit unit = new Unit(entry.designator(), station, entry.kind(), entry.type(), clock.instant());
            unit.answerTo(entry.designator(), entry.aliases(), Objects.requireNonNullElse(entry.outsideReason(), ""));
            if (entry.crew() != null) {
                unit.staffWith(crews.computeIfAbsent(
                        entry.crew(), letter -> UUID.randomUUID().toString()));
            }
            unit.markAsSample();
            entities.persist(unit);
        }
    }

    private long count(String query) {
        return entities.createQuery(query, Long.class).getSingleResult();
    }
}

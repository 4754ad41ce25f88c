package org.greenline.allcall.storage;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Firehouse;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Station;

/** Reads the fleet station by station, as rosters think of it. */
@ApplicationScoped
public class CountyReader {
    record Name(String callSign, Long unit, Long station) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    Fleet fleet;

    public County county() {
        List<Name> names = em.createQuery(
                        "select sign, u.id, u.station.id from Unit u join u.callSigns sign", Name.class)
                .getResultList();
        Map<Long, Long> homes = new HashMap<>();
        names.forEach(name -> homes.put(name.unit(), name.station()));
        Map<Long, List<UnitView>> housed =
                fleet.units().stream().collect(groupingBy(unit -> homes.getOrDefault(unit.id(), 0L)));
        List<Firehouse> stations = em
                .createQuery("select s from Station s join fetch s.agency order by s.id", Station.class)
                .getResultList()
                .stream()
                .map(it -> new Firehouse(
                        it.agency().code(),
                        it.number(),
                        it.name(),
                        it.position(),
                        housed.getOrDefault(it.id(), List.of())))
                .toList();
        return new County(stations, names.stream().collect(toMap(Name::callSign, Name::unit)));
    }
}

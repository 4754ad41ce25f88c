package org.greenline.resources.fleet;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitListing;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Unit;

/** Reads the whole register of units, the retired ones included. */
@ApplicationScoped
public class UnitListings {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Fleet fleet;

    /** By agency, then station. */
    public List<UnitListing> all() {
        Map<Long, Unit> units = entities
                .createQuery("select u from Unit u join fetch u.station left join fetch u.callSigns", Unit.class)
                .getResultList()
                .stream()
                .distinct()
                .collect(toMap(Unit::id, unit -> unit));
        List<UnitView> views = fleet.units(units.keySet());
        return views.stream()
                .sorted(comparing(UnitView::agency)
                        .thenComparing(UnitView::station)
                        .thenComparing(view -> view.designator().text()))
                .map(view -> listing(Objects.requireNonNull(units.get(view.id())), view, views))
                .toList();
    }

    public List<Unit> crewMatesOf(Unit unit) {
        return entities.createQuery(
                        "select u from Unit u where u.crew = :crew and u <> :unit order by u.id", Unit.class)
                .setParameter("crew", unit.crew())
                .setParameter("unit", unit)
                .getResultList();
    }

    private static UnitListing listing(Unit unit, UnitView view, List<UnitView> all) {
        String crew = view.crew();
        return new UnitListing(
                view,
                unit.station().id(),
                unit.aliases(),
                all.stream()
                        .filter(mate -> crew != null && crew.equals(mate.crew()) && mate.id() != view.id())
                        .toList(),
                unit.outsideReason(),
                unit.retired(),
                unit.sample());
    }
}

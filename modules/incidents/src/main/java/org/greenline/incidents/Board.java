package org.greenline.incidents;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.FireSeason;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.cards.Recommender;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Fleet;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;

/** Incidents as screens and clients read them. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR, ADMIN})
public class Board {

    /** Some or all of the board at an instant. */
    public record Picture(Instant at, boolean fireSeason, List<IncidentView> incidents, List<UnitView> units) {}

    /** As much of an open incident as a map shows. */
    public record Pin(long id, EventCode eventType, boolean trackingOnly, Location location) {}

    @Inject
    ManualShelf shelf;

    @Inject
    FireSeason fireSeason;

    @Inject
    Fleet fleet;

    @Inject
    IncidentFiles files;

    @Inject
    Dossiers dossiers;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    /** Newest first. */
    public List<IncidentView> open() {
        return views(dossiers.open(shelf.inForce()), fleet.units());
    }

    public List<Pin> pins() {
        return dossiers.open(shelf.inForce()).stream()
                .map(Dossier::bare)
                .map(it -> new Pin(it.id(), it.eventType(), it.trackingOnly(), it.location()))
                .toList();
    }

    public IncidentView incident(long id) {
        return views(List.of(dossiers.read(shelf.inForce(), id)), fleet.units()).get(0);
    }

    /** Oldest first. */
    public List<LogLine> log(long id) {
        return log.lines(files.get(id).id());
    }

    /** What the manual says to ask a caller about this type. */
    public List<String> prompts(EventCode type) {
        return EventCatalogue.of(shelf.inForce())
                .find(type.text())
                .map(EventType::prompts)
                .orElse(List.of());
    }

    public Picture whole() {
        List<UnitView> units = fleet.units();
        return new Picture(clock.instant(), fireSeason.declared(), views(dossiers.open(shelf.inForce()), units), units);
    }

    /** Only what a screen was told has changed. A unit that is left out has been retired. */
    public Picture part(Collection<Long> incidentIds, Collection<Long> unitIds) {
        // An incident's recommendation needs the whole fleet.
        List<UnitView> units = incidentIds.isEmpty() ? fleet.unretired(unitIds) : fleet.units();
        return new Picture(
                clock.instant(),
                fireSeason.declared(),
                incidentIds.isEmpty() ? List.of() : views(dossiers.withIds(shelf.inForce(), incidentIds), units),
                units.stream().filter(unit -> unitIds.contains(unit.id())).toList());
    }

    private List<IncidentView> views(List<Dossier> incidents, List<UnitView> fleetNow) {
        Recommender recommender = new Recommender(shelf.inForce(), fleetNow);
        Map<Long, UnitView> units = fleetNow.stream().collect(toMap(UnitView::id, identity()));
        return incidents.stream().map(it -> it.view(units, recommender)).toList();
    }
}

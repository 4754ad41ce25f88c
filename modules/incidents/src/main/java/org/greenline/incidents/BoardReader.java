package org.greenline.incidents;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.FireSeason;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.Board.Picture;
import org.greenline.incidents.Board.Pin;
import org.greenline.incidents.attention.AlarmSource;
import org.greenline.incidents.attention.Attention;
import org.greenline.incidents.attention.Offer;
import org.greenline.incidents.board.IncidentCache;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.channels.ControlChannel;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.kernel.NotFound;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;

/** Reads the board. Has no role check: {@link Board} makes one, and so does the live feed for each console. */
@ApplicationScoped
public class BoardReader {

    @Inject
    ManualShelf shelf;

    @Inject
    FireSeason fireSeason;

    @Inject
    Fleet fleet;

    @Inject
    IncidentCache incidents;

    @Inject
    Clock clock;

    @Inject
    Instance<AlarmSource> alarmSources;

    private List<AlarmSource> sources = List.of();

    @PostConstruct
    void findAlarmSources() {
        sources = alarmSources.stream().toList();
    }

    public Picture whole() {
        List<UnitView> units = fleet.units();
        return new Picture(
                clock.instant(),
                fireSeason.declared(),
                views(incidents.open(shelf.inForce()), units),
                units,
                ControlChannel.names(shelf.inForce()));
    }

    /** Only these incidents and units. A unit that is left out has been retired. */
    public Picture part(Collection<Long> incidentIds, Collection<Long> unitIds) {
        // An incident's recommendation needs the whole fleet.
        List<UnitView> units = incidentIds.isEmpty() ? fleet.unretired(unitIds) : fleet.units();
        return new Picture(
                clock.instant(),
                fireSeason.declared(),
                incidentIds.isEmpty() ? List.of() : views(incidents.withIds(shelf.inForce(), incidentIds), units),
                units.stream().filter(unit -> unitIds.contains(unit.id())).toList(),
                ControlChannel.names(shelf.inForce()));
    }

    public List<Pin> pins() {
        return incidents.open(shelf.inForce()).stream()
                .map(IncidentModel::bare)
                .map(it -> new Pin(it.id(), it.eventType(), it.trackingOnly(), it.location(), it.priority()))
                .toList();
    }

    public Attention attention() {
        return attention(sources);
    }

    /** Units to offer to waiting calls, for which no later module need be asked. */
    public List<Offer> offers() {
        return attention(List.of()).offers();
    }

    private Attention attention(List<AlarmSource> asked) {
        Manual manual = shelf.inForce();
        return Attention.of(manual, incidents.open(manual), fleet.units(), ZonedDateTime.now(clock), asked);
    }

    List<Vicinity.Nearby> trackedNear(long id) {
        IncidentView it = model(id).bare();
        if (!it.open()) {
            return List.of();
        }
        List<OpenIncident> others = incidents.open(shelf.inForce()).stream()
                .map(IncidentModel::forComparison)
                .filter(other -> other.id() != id)
                .toList();
        return new Vicinity(shelf.inForce(), it.location(), others).tracked(it.eventType(), clock.instant());
    }

    IncidentView incident(long id) {
        return of(model(id));
    }

    private IncidentModel model(long id) {
        return incidents.withIds(shelf.inForce(), List.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no incident #" + id + "."));
    }

    IncidentView of(IncidentModel incident) {
        return views(List.of(incident), fleet.units()).get(0);
    }

    private List<IncidentView> views(List<IncidentModel> models, List<UnitView> fleetNow) {
        Recommender recommender = new Recommender(shelf.inForce(), fleetNow);
        Instant now = clock.instant();
        Map<Long, UnitView> units = fleetNow.stream().collect(toMap(UnitView::id, identity()));
        return models.stream().map(it -> it.view(units, recommender, now)).toList();
    }
}

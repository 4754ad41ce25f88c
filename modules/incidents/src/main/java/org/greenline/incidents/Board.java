package org.greenline.incidents;

import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.attention.Attention;
import org.greenline.incidents.dispatch.Dispositions;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.priorities.Priority;
import org.greenline.incidents.storage.PendingWrites;
import org.greenline.incidents.updates.ReadLog;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.ReportOnConditions;

/** The service that reads incidents and their logs, for screens and routes. */
@Stateless
@RolesAllowed(STAFF)
public class Board {

    /** Some or all of the board at an instant. */
    public record Picture(
            Instant at,
            boolean fireSeason,
            List<IncidentView> incidents,
            List<UnitView> units,
            List<String> controlChannels) {}

    /** As much of an open incident as a map shows. */
    public record Pin(long id, EventCode eventType, boolean trackingOnly, Location location, int priority) {}

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentQueries queries;

    @Inject
    BoardReader boardReader;

    @Inject
    PendingWrites log;

    /** Newest first. */
    public List<IncidentView> open() {
        return boardReader.whole().incidents();
    }

    public List<Pin> pins() {
        return boardReader.pins();
    }

    public IncidentView incident(long id) {
        return boardReader.incident(id);
    }

    /** Oldest first. */
    public List<LogLine> log(long id) {
        return new ReadLog(log.log(queries.get(id).id()), queries.rowsOn(List.of(id), ReportOnConditions.class))
                .lines();
    }

    /** What the manual says to ask a caller about this type. */
    public List<String> prompts(EventCode type) {
        return EventCatalogue.of(shelf.inForce())
                .find(type.text())
                .map(EventType::prompts)
                .orElse(List.of());
    }

    public Picture whole() {
        return boardReader.whole();
    }

    /** Only these incidents and units. A unit that is left out has been retired. */
    public Picture part(Collection<Long> incidentIds, Collection<Long> unitIds) {
        return boardReader.part(incidentIds, unitIds);
    }

    /** Timers that have run out, and units to offer. */
    public Attention attention() {
        return boardReader.attention();
    }

    /** Burns and alarm tests that may explain an open incident. */
    public List<Vicinity.Nearby> trackedNear(long id) {
        return boardReader.trackedNear(id);
    }

    /** Most urgent first. */
    public List<Priority> priorities() {
        return Priorities.of(shelf.inForce()).all();
    }

    /** What the manual suggests for a unit that clears. */
    public List<String> dispositions() {
        return Dispositions.of(shelf.inForce());
    }
}

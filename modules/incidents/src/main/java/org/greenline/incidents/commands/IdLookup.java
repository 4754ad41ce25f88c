package org.greenline.incidents.commands;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.resources.Location;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.schema.incidents.IncidentRow;

/** What a command may ask before it holds a lock: which ids its words mean. It gives no rows, which could go stale. */
public interface IdLookup {

    /** A later module's own way of reading, which its commands ask for by class. */
    interface Part {}

    Manual manual();

    /** The ids of the units named, each once. A team's designator names all of its units, unless it is a unit's too. */
    Set<Long> unitsCalled(String field, List<String> names);

    /** The one unit that the name means. A team's designator means its leader, who speaks for it. */
    long unitCalled(String field, String name);

    /** The identifier as it is written, such as "Portable 1A", when the name is a crew member's and not a unit's own. */
    default Optional<String> crewMember(String typed) {
        return IdentifierDecoder.of(manual()).decode(typed) instanceof Identifier it && it.position() != null
                ? // The policy writes "Truck 1 Entry" out, and not as "T1 Entry".
                Optional.of(
                        it.written().matches(".*\\d\\p{L}?")
                                ? it.written()
                                : it.spoken().split(" ", 2)[0] + " "
                                        + it.written().replaceFirst("^\\p{L}+", ""))
                : Optional.empty();
    }

    /** The units of the team that is called so, by designator, or those that left it last. Empty for any other name. */
    default List<String> unitsOfTeam(String name) {
        return List.of();
    }

    Optional<Long> incidentOf(Class<? extends IncidentRow> type, long row);

    /** The incident that the unit is on, or else was on last. */
    Optional<Long> lastIncidentOf(long unit);

    List<OpenIncident> openIncidents();

    Location locate(Whereabouts whereabouts);

    boolean fireSeason();

    String who();

    Instant when();

    /** The centre's. */
    ZoneId zone();

    /** The command's time on the centre's clock. */
    default ZonedDateTime localTime() {
        return when().atZone(zone());
    }

    List<Consequences> consequences();

    <T extends Part> T part(Class<T> type);
}

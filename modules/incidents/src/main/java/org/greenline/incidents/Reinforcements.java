package org.greenline.incidents;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommender;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Fleet;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;

/** Finds and sends units beyond the run card, for the modules that take requests. They hold the incident's lock. */
@ApplicationScoped
public class Reinforcements {

    /**
     * Units that are asked for.
     *
     * @param named those asked for by designator, as typed
     */
    public record Wanted(List<Need> needs, List<String> named, Citation citation) {}

    @Inject
    Fleet fleet;

    @Inject
    Dispatching dispatching;

    @Inject
    Assignments assignments;

    @Inject
    IncidentLog log;

    /** Who would go now. Changes and locks nothing. */
    public Recommendation propose(Manual manual, Incident incident, Wanted wanted) {
        return choose(manual, incident, wanted, dispatching.identify(wanted.named()), byId(fleet.units()));
    }

    /**
     * Sends what there is, and says what is missing.
     *
     * @param team the designator under which the units answer as one; empty for none
     */
    public Recommendation send(
            Manual manual, Incident incident, Wanted wanted, String occasion, String team, boolean beyondFirstAlarm) {
        Set<Long> named = dispatching.identify(wanted.named());
        Set<String> kinds = wanted.needs().stream().map(Need::kind).collect(toSet());
        Map<Long, UnitView> units = byId(fleet.units());
        Set<Long> contested = new HashSet<>(named);
        units.values().stream()
                .filter(unit -> unit.status() == UnitStatus.AVAILABLE && kinds.contains(unit.kind()))
                .forEach(unit -> contested.add(unit.id()));
        units.putAll(byId(fleet.lock(contested)));

        Recommendation chosen = choose(manual, incident, wanted, named, units);
        List<UnitView> going = chosen.units().stream().map(Pick::unit).toList();
        if (!going.isEmpty()) {
            assignments.assign(incident, going, UnitStatus.DISPATCHED, team, beyondFirstAlarm);
            log.add(
                    incident.id(),
                    LogKind.DISPATCH,
                    occasion + ": dispatched " + Assignments.names(going) + ".",
                    wanted.citation());
            dispatching.announce(manual, incident, going, Cause.REQUEST, occasion);
        }
        chosen.shortfalls().forEach(it -> log.add(incident.id(), LogKind.SHORTFALL, it.text(), wanted.citation()));
        return chosen;
    }

    /** How many units these names stand for. They lead the list of those sent. */
    public int countNamed(List<String> named) {
        return dispatching.identify(named).size();
    }

    /** The units that count towards the run card. */
    public List<UnitView> firstAlarm(Incident incident) {
        return fleet.units(assignments.on(incident.id()).stream()
                .filter(it -> !it.beyondFirstAlarm())
                .map(Assignment::unitId)
                .toList());
    }

    private Recommendation choose(
            Manual manual, Incident incident, Wanted wanted, Set<Long> named, Map<Long, UnitView> units) {
        Location scene = Scenes.location(incident.scene());
        List<UnitView> byName =
                named.stream().map(units::get).filter(Objects::nonNull).toList();
        Recommender recommender = new Recommender(
                manual,
                units.values().stream()
                        .filter(unit -> byName.stream().noneMatch(unit::sharesCrewWith))
                        .toList());
        List<Pick> picks = new ArrayList<>();
        for (UnitView unit : byName) {
            if (unit.status() != UnitStatus.AVAILABLE) {
                String instead = recommender
                        .fill(List.of(new Need(1, unit.kind(), null, unit.type())), scene, wanted.citation())
                        .units()
                        .stream()
                        .map(like -> "The nearest like unit is " + Assignments.name(like.unit()) + ".")
                        .findFirst()
                        .orElse("No like unit is available.");
                throw new Conflict(assignments.whyNot(unit) + " " + instead);
            }
            picks.add(new Pick(unit, null, "Asked for by name"));
        }
        Recommendation byKind = recommender.fill(wanted.needs(), scene, wanted.citation());
        picks.addAll(byKind.units());
        return new Recommendation(picks, byKind.shortfalls(), byKind.citation(), "", byKind.basis());
    }

    private static Map<Long, UnitView> byId(List<UnitView> units) {
        Map<Long, UnitView> byId = new LinkedHashMap<>();
        units.forEach(unit -> byId.put(unit.id(), unit));
        return byId;
    }
}

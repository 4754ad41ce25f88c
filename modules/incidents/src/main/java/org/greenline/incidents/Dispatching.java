package org.greenline.incidents;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import org.greenline.incidents.cards.RunCards;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;

/** Sends units to an incident whose lock the caller holds, and logs where that departs from the run card. */
@ApplicationScoped
class Dispatching {

    static final String FIELD = "units";
    private static final int MOST_AT_ONCE = 200;

    @Inject
    Fleet fleet;

    @Inject
    Assignments assignments;

    @Inject
    IncidentLog log;

    @Inject
    Briefings briefings;

    @Inject
    Event<UnitsDispatched> dispatches;

    /** The ids of the units named, each once. A team's designator names all of its units, unless it is a unit's too. */
    Set<Long> identify(List<String> typed) {
        if (typed.size() > MOST_AT_ONCE) {
            throw new BadInput(FIELD, "At most " + MOST_AT_ONCE + " units can be named at once.");
        }
        Map<String, List<Long>> teams = assignments.teamsAmong(
                typed.stream().filter(name -> !fleet.answersTo(name)).toList());
        Set<Long> ids = new LinkedHashSet<>(fleet.idsOf(
                FIELD, typed.stream().filter(name -> !teams.containsKey(name)).toList()));
        teams.values().forEach(ids::addAll);
        return ids;
    }

    /** Returns the units that went. One that is already on this incident is passed over, so a repeat does no harm. */
    List<UnitView> send(Manual manual, Incident incident, Turnout turnout) {
        return send(manual, incident, turnout, assignments.on(incident.id()), Cause.LATER);
    }

    /** As {@link #send}, to an incident that this transaction has opened. */
    List<UnitView> sendFirst(Manual manual, Incident incident, Turnout turnout) {
        return send(manual, incident, turnout, List.of(), Cause.OPENING);
    }

    private List<UnitView> send(Manual manual, Incident incident, Turnout turnout, List<Assignment> held, Cause cause) {
        Set<Long> named = identify(turnout.named());
        if (named.isEmpty() && !turnout.recommended()) {
            return List.of();
        }
        Map<Long, UnitView> units = new LinkedHashMap<>();
        fleet.units().forEach(unit -> units.put(unit.id(), unit));
        Set<Long> contested = new HashSet<>(named);
        if (turnout.recommended()) {
            contested.addAll(eligible(manual, incident, units));
        }
        // The recommendation is made from locked rows, so two calls at one instant get different units.
        fleet.lock(contested).forEach(unit -> units.put(unit.id(), unit));

        Set<Long> there = held.stream().map(Assignment::unitId).collect(toSet());
        List<UnitView> assigned = held.stream()
                .filter(it -> !it.beyondFirstAlarm())
                .map(it -> units.get(it.unitId()))
                .filter(Objects::nonNull)
                .toList();
        List<UnitView> byName = named.stream()
                .filter(id -> !there.contains(id))
                .map(units::get)
                .filter(Objects::nonNull)
                .toList();
        Recommendation advised = new Recommender(manual, units.values())
                .balance(incident.type(), Scenes.location(incident.scene()), assigned);

        List<UnitView> going = new ArrayList<>();
        if (turnout.recommended()) {
            advised.units().stream()
                    .map(Pick::unit)
                    .filter(unit -> !turnout.heldBack().contains(Assignments.name(unit)))
                    .filter(unit -> byName.stream().noneMatch(unit::sharesCrewWith))
                    .forEach(going::add);
        }
        going.addAll(byName);
        if (!going.isEmpty()) {
            assignments.assign(incident, going, UnitStatus.DISPATCHED, "", false);
            String response = advised.response().isEmpty() ? "." : ", " + advised.response() + ".";
            log.add(
                    incident.id(),
                    LogKind.DISPATCH,
                    "Dispatched " + Assignments.names(going) + response,
                    advised.citation());
            announce(manual, incident, going, cause, advised.response());
        }
        if (turnout.recommended() || !going.isEmpty()) {
            logDepartures(incident, turnout, advised, going);
        }
        return going;
    }

    void announce(Manual manual, Incident incident, List<UnitView> going, Cause cause, String occasion) {
        briefings.tellAdded(manual, incident, going);
        dispatches.fire(new UnitsDispatched(incident.id(), going, cause, occasion));
    }

    private static Set<Long> eligible(Manual manual, Incident incident, Map<Long, UnitView> units) {
        Set<String> kinds = RunCards.of(manual)
                .firstAssignment(incident.type(), incident.scene().agency())
                .stream()
                .flatMap(card -> card.needs().stream())
                .map(Need::kind)
                .collect(toSet());
        return units.values().stream()
                .filter(unit -> unit.status() == UnitStatus.AVAILABLE && kinds.contains(unit.kind()))
                .map(UnitView::id)
                .collect(toSet());
    }

    private void logDepartures(Incident incident, Turnout turnout, Recommendation advised, List<UnitView> going) {
        List<UnitView> recommended = advised.units().stream().map(Pick::unit).toList();
        List<UnitView> left =
                recommended.stream().filter(unit -> !going.contains(unit)).toList();
        List<UnitView> added =
                going.stream().filter(unit -> !recommended.contains(unit)).toList();
        if (!left.isEmpty() || !added.isEmpty()) {
            log.add(
                    incident.id(),
                    LogKind.OVERRIDE,
                    ((added.isEmpty() ? "" : "Sent but not recommended: " + Assignments.names(added) + ". ")
                                    + (left.isEmpty()
                                            ? ""
                                            : "Recommended but not sent: " + Assignments.names(left) + "."))
                            .strip(),
                    advised.citation());
        }
        if (turnout.recommended()) {
            advised.shortfalls()
                    .forEach(shortfall ->
                            log.add(incident.id(), LogKind.SHORTFALL, shortfall.text(), advised.citation()));
        }
    }
}

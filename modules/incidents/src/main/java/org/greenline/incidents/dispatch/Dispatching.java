package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.channels.Briefings;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.tasks.KnownHazards;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Sends units by the run card or by name, and logs where that departs from the card. */
public final class Dispatching {

    private Dispatching() {}

    /** The units to lock. A recommendation is made from locked rows, so two calls at one instant get different units. */
    public static Set<Long> contested(Snapshot at, EventCode type, @Nullable String agency, Turnout turnout) {
        List<Need> needs = turnout.recommended()
                ? RunCards.of(at.manual())
                        .firstAssignment(type, agency)
                        .map(RunCards.FirstAssignment::needs)
                        .orElse(List.of())
                : List.of();
        return contested(at, needs, turnout.named());
    }

    public static Set<Long> contested(Snapshot at, List<Need> needs, List<String> named) {
        Set<Long> ids = new HashSet<>(at.unitsCalled(Assignments.FIELD, named));
        Set<String> kinds = needs.stream().map(Need::kind).collect(toSet());
        if (!kinds.isEmpty()) {
            at.fleet().stream()
                    .filter(unit -> unit.ours() && Assignments.canGo(unit) && kinds.contains(unit.kind()))
                    .forEach(unit -> ids.add(unit.id()));
        }
        return ids;
    }

    /** Returns the units that went. One that is already on this incident is passed over, so a repeat does no harm. */
    public static List<UnitView> send(Decision decision, Incident incident, Turnout turnout, Cause cause) {
        return send(decision, incident, incident.type(), turnout, cause);
    }

    /** The same, by the run card of the type given. */
    public static List<UnitView> send(
            Decision decision, Incident incident, EventCode cardType, Turnout turnout, Cause cause) {
        Set<Long> named = new LinkedHashSet<>(decision.unitsCalled(Assignments.FIELD, turnout.named()));
        if (named.isEmpty() && !turnout.recommended()) {
            return List.of();
        }
        Assignments.unitsOn(decision, incident.id()).forEach(named::remove);
        List<UnitView> byName = decision.units(named);
        Recommendation advised = balance(decision, incident, cardType);
        if (turnout.agreed()) {
            AskFirst.agreed(decision, "");
        }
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
            Assignments.dispatch(decision, incident, going, "", false);
            String response = advised.response().isEmpty() ? "." : ", " + advised.response() + ".";
            decision.log(
                    incident.id(),
                    LogKind.DISPATCH,
                    "Dispatched " + Assignments.names(going) + response,
                    advised.citation());
            announce(decision, incident, going, cause, advised.response());
            decision.consequences().forEach(it -> it.dispatched(decision, incident, going, byName));
        }
        if (turnout.recommended() || !going.isEmpty()) {
            logDepartures(decision, incident, turnout, advised, going);
        }
        return going;
    }

    /** What the run card of this type still owes the incident. */
    public static Recommendation balance(Snapshot at, Incident incident, EventCode cardType) {
        List<UnitView> sent = Assignments.onRunCard(at, incident.id());
        return AskFirst.recommend(
                at,
                incident.id(),
                at.fleet(),
                it -> it.balance(cardType, SceneMapper.location(incident.scene()), sent));
    }

    /** Tells and pages units that have just been put on the incident. */
    public static void announce(
            Decision decision, Incident incident, List<UnitView> going, Cause cause, String occasion) {
        StagingTasks.unitsAdded(decision, incident, going);
        if (cause != Cause.OPENING) {
            KnownHazards.tell(decision, incident, going);
        }
        Briefings.tellAdded(decision, incident, going);

        decision.consequences().forEach(it -> it.sending(decision, incident, going));
        decision.publish(new UnitsDispatched(
                incident.id(),
                going,
                cause,
                occasion,
                decision.consequences().stream()
                        .flatMap(it -> it.hazards(decision, incident).stream())
                        .toList()));
    }

    private static void logDepartures(
            Decision decision, Incident incident, Turnout turnout, Recommendation advised, List<UnitView> going) {
        List<UnitView> recommended = advised.units().stream().map(Pick::unit).toList();
        // A unit that another centre lends has its own line, and stands in for none of ours.
        boolean onlyLent = !turnout.recommended() && going.stream().allMatch(UnitView::askFirst);
        List<UnitView> left = recommended.stream()
                .filter(unit -> !onlyLent && !going.contains(unit))
                .toList();
        List<UnitView> added = going.stream()
                .filter(unit -> !recommended.contains(unit) && !unit.askFirst())
                .toList();
        if (!left.isEmpty() || !added.isEmpty()) {
            String text = (added.isEmpty() ? "" : "Sent but not recommended: " + Assignments.names(added) + ". ")
                    + (left.isEmpty() ? "" : "Recommended but not sent: " + Assignments.names(left) + ".");
            decision.log(incident.id(), LogKind.OVERRIDE, text.strip(), advised.citation());
        }
        if (turnout.recommended()) {
            advised.shortfalls()
                    .forEach(it -> decision.log(incident.id(), LogKind.SHORTFALL, it.text(), advised.citation()));
            AskFirst.logOffers(decision, incident.id(), advised);
        }
    }
}

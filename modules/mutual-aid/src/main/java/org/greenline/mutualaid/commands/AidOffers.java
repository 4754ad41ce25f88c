package org.greenline.mutualaid.commands;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.escalation.commands.RequestSteps;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.AskFirst;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/** The units to ask other centres for: where an incident is short, or they are closer than ours that have yet to arrive. */
public final class AidOffers {
    private AidOffers() {}

    /** Closest first, without those that were refused. */
    public static List<Pick> on(Snapshot at, Incident incident) {
        if (incident.closedAt() != null || at.fleet().stream().noneMatch(UnitView::askFirst)) {
            return List.of();
        }
        // A team keeps its units.
        Set<Long> single = Assignments.on(at, incident.id()).stream()
                .filter(it -> it.team().isEmpty())
                .map(Assignment::unitId)
                .collect(toSet());
        List<UnitView> coming = at.fleet().stream()
                .filter(unit -> single.contains(unit.id()) && isOnItsWay(unit) && unit.ours())
                .toList();
        List<Need> card = RunCards.of(at.manual())
                .firstAssignment(incident.type(), incident.scene().agency())
                .map(RunCards.FirstAssignment::needs)
                .orElse(List.of());
        List<Need> needs = new ArrayList<>(Need.less(card, Assignments.onRunCard(at, incident.id())));
        shortOn(at, incident.id()).forEach(it -> needs.addAll(RequestSteps.needs(it)));
        List<Pick> lacking = offers(at, incident, at.fleet(), needs);
        // Each that is on its way contests its own place again, against those that no shortfall needs.
        List<Need> places = coming.stream()
                .map(unit -> card.stream()
                        .filter(line -> line.metBy(unit))
                        .findFirst()
                        .map(line -> line.withCount(1))
                        .orElseGet(() -> Need.like(unit)))
                .toList();
        List<UnitView> rivals = at.fleet().stream()
                .filter(unit -> lacking.stream().noneMatch(pick -> pick.unit().sharesCrewWith(unit)))
                .map(unit -> coming.contains(unit) ? unit.inQuarters() : unit)
                .toList();
        return Stream.concat(lacking.stream(), offers(at, incident, rivals, places).stream())
                .sorted(comparing(Pick::miles, nullsLast(naturalOrder())))
                .toList();
    }

    private static List<Pick> offers(Snapshot at, Incident incident, List<UnitView> fleet, List<Need> needs) {
        return AskFirst.recommend(
                        at,
                        incident.id(),
                        fleet,
                        it -> it.fill(needs, SceneMapper.location(incident.scene()), incident.typeClause()))
                .toAsk();
    }

    /** The requests that have been sent and still lack units, oldest first. What an upgrade lacks is the card's balance. */
    static List<ResourceRequest> shortOn(Snapshot at, long incident) {
        return at.rowsOn(incident, ResourceRequest.class).stream()
                .filter(it -> it.stage() == ResourceRequest.Stage.OPEN && !it.unsent() && it.way() != Way.UPGRADE)
                .toList();
    }

    private static boolean isOnItsWay(UnitView unit) {
        return unit.status() == UnitStatus.DISPATCHED || unit.status() == UnitStatus.EN_ROUTE;
    }
}

package org.greenline.mutualaid.commands;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.escalation.commands.JoinRequest;
import org.greenline.escalation.commands.RequestSteps;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.AskFirst;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.resources.UnitView;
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
        Map<Long, Boolean> beyondTheCard = Assignments.on(at, incident.id()).stream()
                .filter(it -> it.team().isEmpty())
                .collect(toMap(Assignment::unitId, Assignment::beyondFirstAlarm));
        List<UnitView> coming = at.fleet().stream()
                .filter(unit -> beyondTheCard.containsKey(unit.id()) && isOnItsWay(unit) && !unit.visiting())
                .toList();
        List<UnitView> settled = Assignments.onRunCard(at, incident.id()).stream()
                .filter(unit -> !coming.contains(unit))
                .toList();
        List<Need> needs = new ArrayList<>(Need.less(
                RunCards.of(at.manual())
                        .firstAssignment(incident.type(), incident.scene().agency())
                        .map(RunCards.FirstAssignment::needs)
                        .orElse(List.of()),
                settled));
        JoinRequest.shortOn(at, incident.id()).forEach(it -> needs.addAll(RequestSteps.needs(it)));
        coming.stream()
                .filter(unit -> beyondTheCard.getOrDefault(unit.id(), false))
                .forEach(unit -> needs.add(Need.like(unit)));
        List<UnitView> fleet = at.fleet().stream()
                .map(unit -> coming.contains(unit) ? unit.inQuarters() : unit)
                .toList();
        return AskFirst.recommend(
                        at,
                        incident.id(),
                        fleet,
                        it -> it.fill(needs, SceneMapper.location(incident.scene()), incident.typeClause()))
                .toAsk()
                .stream()
                .filter(pick -> !beyondTheCard.containsKey(pick.unit().id()))
                .sorted(comparing(Pick::miles, nullsLast(naturalOrder())))
                .toList();
    }

    private static boolean isOnItsWay(UnitView unit) {
        return unit.status() == UnitStatus.DISPATCHED || unit.status() == UnitStatus.EN_ROUTE;
    }
}

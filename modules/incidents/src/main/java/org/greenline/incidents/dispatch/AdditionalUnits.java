package org.greenline.incidents.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/**
 * Units that are asked for beyond the run card.
 *
 * @param named those asked for by designator, as typed
 */
public record AdditionalUnits(List<Need> needs, List<String> named, Citation citation) {

    /** Who would go now. Those asked for by name come first. */
    public Recommendation choose(Snapshot at, Incident incident) {
        return choose(at, incident, List.of(), List.of());
    }

    /**
     * The units to send.
     *
     * @param settled units that go besides, and come first
     * @param spared units whose crews are not to be chosen
     */
    public Recommendation choose(Snapshot at, Incident incident, List<UnitView> settled, List<UnitView> spared) {
        Location scene = SceneMapper.location(incident.scene());
        List<UnitView> byName = at.units(at.unitsCalled(Assignments.FIELD, named));
        List<UnitView> others = at.fleet().stream()
                .filter(unit ->
                        Stream.of(byName, settled, spared).flatMap(List::stream).noneMatch(unit::sharesCrewWith))
                .toList();
        Recommender recommender = new Recommender(at.manual(), others);
        List<Pick> picks = new ArrayList<>();
        settled.forEach(unit -> picks.add(new Pick(unit, null, "Paged ahead")));
        for (UnitView unit : byName) {
            if (!Assignments.canGo(unit)) {
                String instead = recommender.fill(List.of(Need.like(unit)), scene, citation).units().stream()
                        .map(like -> "The nearest similar unit is " + Assignments.name(like.unit()) + ".")
                        .findFirst()
                        .orElse("No similar unit is available.");
                throw new Conflict(Assignments.whyNot(at, unit) + " " + instead);
            }
            picks.add(new Pick(unit, null, "Asked for by name"));
        }
        Recommendation byKind = AskFirst.recommend(at, incident.id(), others, it -> it.fill(needs, scene, citation));
        picks.addAll(byKind.units());
        return new Recommendation(picks, byKind.shortfalls(), byKind.citation(), "", byKind.basis(), byKind.toAsk());
    }

    /**
     * Sends those that were chosen, and says what is missing.
     *
     * @param team the designator under which the units answer as one; empty for none
     */
    public void send(
            Decision decision,
            Incident incident,
            Recommendation chosen,
            String occasion,
            String team,
            boolean beyondFirstAlarm) {
        List<UnitView> going = chosen.units().stream().map(Pick::unit).toList();
        if (!going.isEmpty()) {
            Assignments.dispatch(decision, incident, going, team, beyondFirstAlarm);
            decision.log(
                    incident.id(),
                    LogKind.DISPATCH,
                    occasion + ": dispatched " + Assignments.names(going) + ".",
                    citation);
            Dispatching.announce(decision, incident, going, UnitsDispatched.Cause.REQUEST, occasion);
        }
        chosen.shortfalls().forEach(it -> decision.log(incident.id(), LogKind.SHORTFALL, it.text(), citation));
        AskFirst.logOffers(decision, incident.id(), chosen);
    }
}

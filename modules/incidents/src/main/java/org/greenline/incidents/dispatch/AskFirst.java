package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.StateChange;
import org.greenline.kernel.Phrasing;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.mutualaid.AidRefusal;

/** The units of an agency whose own centre must agree: they are offered, and go only with that agreement in the log. */
public final class AskFirst {
    private record Agreement(String by) {}

    private record Lent(Pick pick) {}

    private AskFirst() {}

    /** Whichever such units this decision goes on to send, their centre has agreed. Who said so may be empty. */
    public static void agreed(Decision decision, String by) {
        decision.publish(new Agreement(by));
    }

    /** The fleet, without the units that their centres have refused to this incident. */
    private static List<UnitView> notRefused(Snapshot at, long incident, List<UnitView> fleet) {
        Set<Long> refused = at.rowsOn(incident, AidRefusal.class).stream()
                .map(AidRefusal::unitId)
                .collect(toSet());
        return fleet.stream()
                .filter(unit -> !unit.askFirst() || !refused.contains(unit.id()))
                .toList();
    }

    /** Recommends again if anybody would be asked for, so that a unit that was refused gives way to the next. */
    public static Recommendation recommend(
            Snapshot at, long incident, List<UnitView> fleet, Function<Recommender, Recommendation> how) {
        Recommendation first = how.apply(new Recommender(at.manual(), fleet));
        return first.toAsk().isEmpty()
                ? first
                : how.apply(new Recommender(at.manual(), notRefused(at, incident, fleet)));
    }

    public static void logOffers(Decision decision, long incident, Recommendation advised) {
        if (!advised.toAsk().isEmpty()) {
            decision.log(incident, LogKind.MUTUAL_AID, advised.toAskInWords().strip());
        }
    }

    /** Refuses such units unless their centre has agreed, and logs that it has. */
    static void require(Decision decision, Incident incident, List<UnitView> units) {
        List<Pick> lent = units.stream()
                .filter(UnitView::askFirst)
                .map(unit -> pick(unit, incident))
                .toList();
        if (lent.isEmpty()) {
            return;
        }
        String by = published(decision, Agreement.class)
                .map(Agreement::by)
                .findFirst()
                .orElseThrow(() -> notAgreed(decision, incident, lent));
        for (Pick it : lent) {
            decision.publish(new Lent(it));
            decision.logFrom(
                    it.unit(),
                    incident.id(),
                    LogKind.MUTUAL_AID,
                    "Its centre agreed to send " + it.withDistance() + (by.isEmpty() ? "." : ": " + by + "."),
                    null);
        }
    }

    static String question(Decision decision) {
        return published(decision, Lent.class)
                .map(it -> "Has its own centre agreed to send " + it.pick().withDistance() + "?")
                .collect(joining(" "));
    }

    private static NotAgreed notAgreed(Decision decision, Incident incident, List<Pick> lent) {
        String names = Assignments.names(lent.stream().map(Pick::unit).toList());
        boolean opening =
                decision.changes(StateChange.Inserted.class).stream().anyMatch(it -> it.row() instanceof Incident);
        return new NotAgreed("Has its own centre agreed to send %s? No unit was dispatched. If it has, %s."
                .formatted(
                        Phrasing.allOf(lent.stream().map(Pick::withDistance).toList()),
                        opening
                                ? "give the units as \"" + names + " agreed\". If not, take the call without it"
                                : "write \"#" + incident.id() + " agreed " + names + "\""));
    }

    private static Pick pick(UnitView unit, Incident incident) {
        return new Pick(
                unit,
                Recommender.miles(unit, SceneMapper.location(incident.scene()).position()),
                "");
    }

    private static <T> Stream<T> published(Decision decision, Class<T> type) {
        return decision.changes(StateChange.Published.class).stream()
                .map(StateChange.Published::event)
                .filter(type::isInstance)
                .map(type::cast);
    }
}

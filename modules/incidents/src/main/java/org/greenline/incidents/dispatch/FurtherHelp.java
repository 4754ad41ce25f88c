package org.greenline.incidents.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.Candidate;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.kernel.EventCode;
import org.greenline.resources.CareLevels;
import org.greenline.schema.incidents.Incident;

/**
 * Units that a caller's words or a new type call for, and that are neither working the incident nor owed by its
 * run card. They are offered as a request, and nothing is sent.
 */
public final class FurtherHelp {

    private FurtherHelp() {}

    /** For the type that a later caller's words fit. */
    public static void offerFor(Decision decision, Incident incident, EventCode fits) {
        offer(decision, incident, fits, callersWordsFit(fits), need -> true);
    }

    /** For the type that a merge has put aside. */
    public static void offerForMergedType(Decision decision, Incident incident, EventCode type) {
        offer(decision, incident, type, "a merged call was " + type, need -> true);
    }

    /** Released units are not owed again, so without this an extrication whose medic has left would get none. */
    public static void offerForNewType(Decision decision, Incident incident) {
        offer(decision, incident, incident.type(), "this is now " + incident.type(), need -> true);
    }

    /**
     * Only one type leads the advice, but the others that the call states still need their units. A patient at a gas
     * leak needs an ambulance, and a fire with many patients still needs a fire's engines. Once the call taker has chosen
     * another type than the advice, only ambulances are offered.
     */
    public static void offerForOtherTypes(Decision decision, Incident incident, Advice advice) {
        CareLevels levels = CareLevels.of(decision.manual());
        Advisor advisor = Advisor.of(decision.manual());
        for (Candidate also :
                advice.candidates().stream().skip(1).filter(Candidate::stated).toList()) {
            boolean followed = advice.candidates().get(0).code().equals(expectedType(decision, incident));
            String reason = callersWordsFit(also.code());
            if (followed && advisor.gravity(also.code()) > 0) {
                offer(decision, incident, beyondThoseCovered(decision, incident, also.code()), reason);
            } else {
                offer(decision, incident, also.code(), reason, need -> levels.applyTo(need.kind()));
            }
        }
    }

    private static String callersWordsFit(EventCode type) {
        return "a caller's words fit " + type;
    }

    private static void offer(
            Decision decision, Incident incident, EventCode fits, String reason, Predicate<Need> wanted) {
        List<Need> needs =
                card(decision, incident, fits).stream().filter(wanted).toList();
        if (needs.isEmpty()) {
            return;
        }
        Set<String> covered = covered(decision, incident).keySet();
        offer(
                decision,
                incident,
                needs.stream().filter(need -> !covered.contains(need.kind())).toList(),
                reason);
    }

    private static void offer(Decision decision, Incident incident, List<Need> needs, String reason) {
        List<Need> lacking = Need.less(needs, List.of());
        if (!lacking.isEmpty()) {
            decision.consequences().forEach(it -> it.calledFor(decision, incident, lacking, reason));
        }
    }

    private static List<Need> beyondThoseCovered(Decision decision, Incident incident, EventCode type) {
        Map<String, Integer> spare = covered(decision, incident);
        List<Need> beyond = new ArrayList<>();
        for (Need need : card(decision, incident, type)) {
            int left = spare.merge(need.kind(), -need.count(), Integer::sum);
            if (left < 0) {
                beyond.add(need.withCount(Math.min(need.count(), -left)));
            }
        }
        return beyond;
    }

    /** How many of each kind are working, or are owed by the run card. */
    private static Map<String, Integer> covered(Decision decision, Incident incident) {
        Map<String, Integer> kinds = new HashMap<>();
        Assignments.working(decision, incident.id()).forEach(unit -> kinds.merge(unit.kind(), 1, Integer::sum));
        Need.less(
                        card(decision, incident, expectedType(decision, incident)),
                        Assignments.onRunCard(decision, incident.id()))
                .forEach(need -> kinds.merge(need.kind(), need.count(), Integer::sum));
        return kinds;
    }

    /** An upgrade that is advised would bring its own card's balance. */
    private static EventCode expectedType(Decision decision, Incident incident) {
        return UpgradeAdvice.among(Tasks.outstanding(decision, incident.id())).orElse(incident.type());
    }

    private static List<Need> card(Decision decision, Incident incident, EventCode type) {
        return RunCards.of(decision.manual())
                .firstAssignment(type, incident.scene().agency())
                .map(RunCards.FirstAssignment::needs)
                .orElse(List.of());
    }
}

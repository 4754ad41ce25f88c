package org.greenline.incidents.dispatch;

import static java.util.stream.Collectors.toCollection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Candidate;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.kernel.EventCode;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;

/**
 * Kinds of unit that a caller's words or a new type call for, and that are neither working the incident nor owed by its
 * run card. They are offered as a request, and nothing is sent.
 */
public final class FurtherHelp {

    private FurtherHelp() {}

    /** For the type that a later caller's words fit. */
    public static void offerFor(Decision decision, Incident incident, EventCode fits) {
        offer(decision, incident, fits, callersWordsFit(fits), need -> true);
    }

    /** Released units are not owed again, so without this an extrication whose medic has left would get none. */
    public static void offerForNewType(Decision decision, Incident incident) {
        offer(decision, incident, incident.type(), "this is now " + incident.type(), need -> true);
    }

    /** One type leads the advice, as with "gas leak, man not breathing", but a patient still needs an ambulance. */
    public static void offerForPatients(Decision decision, Incident incident, Advice advice) {
        CareLevels levels = CareLevels.of(decision.manual());
        advice.candidates().stream()
                .skip(1)
                .filter(Candidate::stated)
                .forEach(also -> offer(
                        decision,
                        incident,
                        also.code(),
                        callersWordsFit(also.code()),
                        need -> levels.applyTo(need.kind())));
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
        Set<String> covered = kindsCovered(decision, incident);
        List<Need> lacking = Need.less(
                needs.stream().filter(need -> !covered.contains(need.kind())).toList(), List.of());
        if (!lacking.isEmpty()) {
            decision.consequences().forEach(it -> it.calledFor(decision, incident, lacking, reason));
        }
    }

    /** An upgrade that is advised would bring its own card's balance. */
    private static Set<String> kindsCovered(Decision decision, Incident incident) {
        EventCode type =
                UpgradeAdvice.among(Tasks.outstanding(decision, incident.id())).orElse(incident.type());
        Set<String> kinds = Assignments.working(decision, incident.id()).stream()
                .map(UnitView::kind)
                .collect(toCollection(HashSet::new));
        Need.less(card(decision, incident, type), Assignments.onRunCard(decision, incident.id()))
                .forEach(need -> kinds.add(need.kind()));
        return kinds;
    }

    private static List<Need> card(Decision decision, Incident incident, EventCode type) {
        return RunCards.of(decision.manual())
                .firstAssignment(type, incident.scene().agency())
                .map(RunCards.FirstAssignment::needs)
                .orElse(List.of());
    }
}

package org.greenline.incidents.tasks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.intake.CallerWords;
import org.greenline.incidents.reports.Reports;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;

/** What the first crews were warned of, which those that are sent later must hear too. */
public final class KnownHazards {

    private static final String TOPIC = "known hazards";
    private static final int MOST = 4;

    private KnownHazards() {}

    /** Raises one urgent task, if anything is known beyond the first caller's words. */
    public static void tell(Decision decision, Incident incident, List<UnitView> units) {
        List<String> callers = CallerWords.of(decision.rowsOn(incident.id(), IncidentCall.class).stream()
                .skip(1)
                .toList());
        List<String> updates = decision.consequences().stream()
                .flatMap(it -> it.warningsGiven(incident).stream())
                .toList();
        String known = Stream.of(
                        quoted("Reported", Reports.hazards(decision, incident.id())),
                        quoted("Update", updates),
                        quoted("Another caller", callers))
                .flatMap(List::stream)
                .collect(joining(" "));
        if (!known.isEmpty() && !units.isEmpty()) {
            Tasks.raiseUrgent(
                    decision,
                    incident.id(),
                    TOPIC,
                    "Tell " + Assignments.names(units) + " what is known. " + known,
                    null);
        }
    }

    /** After a strike. A task that has not been done is raised again, without the struck words. */
    public static void retell(Decision decision, Incident incident) {
        if (Tasks.outstanding(decision, incident.id()).stream()
                .anyMatch(task -> task.topic().equals(TOPIC))) {
            Tasks.withdraw(decision, incident.id(), TOPIC);
            tell(decision, incident, Assignments.working(decision, incident.id()));
        }
    }

    /** The latest few, since a big fire has dozens of callers. */
    private static List<String> quoted(String source, List<String> all) {
        return Stream.concat(
                        all.stream().skip(Math.max(0, all.size() - MOST)).map(words -> source + ": “" + words + "”."),
                        all.size() > MOST ? Stream.of("The log has " + (all.size() - MOST) + " more.") : Stream.empty())
                .toList();
    }
}

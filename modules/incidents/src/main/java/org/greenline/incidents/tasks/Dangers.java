package org.greenline.incidents.tasks;

import java.util.List;
import java.util.Locale;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.reports.Reports;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.IncidentTask;
import org.jspecify.annotations.Nullable;

/**
 * What crews on an incident must beware of. It still stands after they have been told, and goes when its words are struck.
 *
 * @param violence the reasons to stage, oldest first
 * @param clause the clause that has units stage; absent when there is no reason to
 * @param reported the hazards in reports on conditions, oldest first
 */
public record Dangers(List<String> violence, @Nullable Citation clause, List<String> reported) {

    public static Dangers on(Snapshot at, long id) {
        List<IncidentTask> warnings = StagingTasks.raised(at, at.incident(id)).toList();
        Citation clause = ViolentScene.ofType(at.manual(), at.incident(id).type())
                .or(() -> warnings.stream().findFirst().map(IncidentTask::citation))
                .orElse(null);
        return new Dangers(
                reasonsIn(warnings.stream().map(IncidentTask::wording).toList()), clause, Reports.hazards(at, id));
    }

    /** Without whom to tell, and without the reminders to later units, which give no new reason. */
    static List<String> reasonsIn(List<String> warnings) {
        return warnings.stream()
                .map(it -> it.substring(it.indexOf(StagingTasks.TO_STAGE)))
                .filter(it -> it.contains(": ") && !it.endsWith(": violence was reported earlier."))
                .map(it -> it.substring(it.indexOf(": ") + 2))
                .map(it -> it.replaceFirst("(?<=\\.) (?:Warn [^.“”]+,|[^.“”]+ (?:is|are)) on scene\\.$", ""))
                .map(it -> it.substring(0, 1).toUpperCase(Locale.ROOT) + it.substring(1))
                .distinct()
                .toList();
    }

    public boolean violent() {
        return clause != null || !violence.isEmpty();
    }
}

package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Opens a closed incident again. It waits for units as a new call does, and nobody is sent. */
public record ReopenIncident(long incident, @Nullable String reason) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String why = TypedText.line("reason", "The reason", reason, 300);
        Incident it = decision.incident(incident);
        if (it.closedAt() == null) {
            throw new Conflict("Incident #" + incident + " is open.");
        }
        if (it.mergedInto() != null) {
            decision.askFirst(
                    "#%d was merged into #%d, which keeps its units. Would reopen it as an incident of its own."
                            .formatted(incident, it.mergedInto()));
            Tasks.raiseUrgent(
                    decision,
                    incident,
                    "",
                    "Put #%d right: it still has this call's units, words and tasks, and may have taken its type, priority and channels."
                            .formatted(it.mergedInto()),
                    null);
        }
        if (!it.command().isEmpty()) {
            decision.log(incident, LogKind.REPORT, "Nobody has command.");
        }
        decision.edit(it).reopen(decision.when());
        Assignments.oweAgain(decision, incident);
        decision.log(incident, LogKind.REOPENED, why.isEmpty() ? "Reopened." : "Reopened: " + why);
        decision.consequences().forEach(each -> each.located(decision, it));
        decision.answer("Reopened #%d, %s at %s. No unit was sent."
                .formatted(incident, it.type(), it.scene().locationText()));
        return NoResult.DONE;
    }
}

package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.intake.CallerWords;
import org.greenline.incidents.reports.Reports;
import org.greenline.incidents.tasks.KnownHazards;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportOnConditions;
import org.jspecify.annotations.Nullable;

/** Strikes through a note, a caller's words or a report. The struck words then stand only in the log. */
public record StrikeThrough(
        long incident, long entry, @Nullable String reason) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String why = TypedText.line("reason", "The reason", reason, 300);
        Incident it = decision.incident(incident);
        ReadLog log = new ReadLog(decision.log(incident), decision.rowsOn(incident, ReportOnConditions.class));
        LogEntry line = log.entries().stream()
                .filter(other -> other.id() == entry)
                .findFirst()
                .orElseThrow(() -> new NotFound("Incident #" + incident + " has no log entry " + entry + "."));
        if (!line.kind().typedByHand() && log.reportOf(line).isEmpty()) {
            throw new Conflict(
                    "That entry records an action, so it cannot be struck through. Add a note to explain it.");
        }
        if (log.struck().contains(entry)) {
            throw new Conflict("That entry is already struck through.");
        }
        CorrectionLine.add(decision, line, why);
        log.callOf(line, decision.rowsOn(incident, IncidentCall.class))
                .ifPresent(call -> CallerWords.strike(decision, it, call));
        log.reportOf(line).ifPresent(report -> Reports.strike(decision, it, report));
        if (line.kind() == LogKind.NOTE) {
            Tasks.withdraw(
                    decision,
                    incident,
                    AddNote.topicAfter(log.entries().subList(0, log.entries().indexOf(line))));
        }
        if (line.kind() != LogKind.NOTE) {
            KnownHazards.retell(decision, it);
        }
        return NoResult.DONE;
    }
}

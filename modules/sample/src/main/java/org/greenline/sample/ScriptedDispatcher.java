package org.greenline.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.greenline.allcall.commands.SendAllCall;
import org.greenline.incidents.Call;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Grammar;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.intake.TakeSampleCall;
import org.greenline.incidents.reports.FileReport;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Refusal;
import org.greenline.sample.ShiftScript.ScriptedAllCall;
import org.greenline.sample.ShiftScript.ScriptedCall;
import org.greenline.sample.ShiftScript.ScriptedStep;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.IncidentTask;

/** Turns a scripted call into commands, in the caller's transaction. Has no role check: the desk has made one. */
@ApplicationScoped
class ScriptedDispatcher {
    @Inject
    Applier applier;

    @Inject
    Grammar grammar;

    /** Returns the incident's number. */
    long work(ScriptedCall scripted) {
        try {
            Call call = Call.of(scripted.words(), Whereabouts.typed(scripted.location()), Map.of(), null);
            long incident = applier.apply(TakeSampleCall.asAdvised(applier.snapshot(), call));
            scripted.steps().forEach(step -> take(step, incident));
            return incident;
        } catch (Refusal e) {
            throw new Conflict(
                    "The sample shift was not started, and nothing was changed. Its call at %s was refused: %s"
                            .formatted(scripted.location(), e.getMessage()));
        }
    }

    private void take(ScriptedStep step, long incident) {
        if (step.line() != null) {
            String line = step.line().replace("{incident}", "#" + incident);
            if (step.units() == null) {
                type(line);
            } else {
                unitsOn(incident, step.units()).stream()
                        .limit(step.most() == null ? Long.MAX_VALUE : step.most())
                        .forEach(unit -> type(line.replace("{unit}", unit)));
            }
        }
        if (!step.report().isEmpty()) {
            applier.apply(new FileReport(incident, null, step.report(), null));
        }
        ScriptedAllCall allCall = step.allCall();
        if (allCall != null) {
            applier.apply(new SendAllCall(incident, allCall.ask(), null, allCall.staging()));
        }
        Integer left = step.tasksLeft();
        while (left != null && tasksToDo(incident) > left) {
            type("#" + incident + " done");
        }
    }

    private void type(String line) {
        applier.apply(grammar.parse(line, applier.snapshot()).command());
    }

    private long tasksToDo(long incident) {
        return applier.snapshot().rowsOn(incident, IncidentTask.class).stream()
                .filter(task -> !task.done())
                .count();
    }

    private List<String> unitsOn(long incident, String kindOrStatus) {
        Snapshot now = applier.snapshot();
        List<String> found = now.rowsOn(incident, Assignment.class).stream()
                .flatMap(assignment -> now.units(List.of(assignment.unitId())).stream())
                .filter(unit ->
                        unit.kind().equals(kindOrStatus) || unit.status().name().equals(kindOrStatus))
                .map(unit -> unit.designator().text())
                .toList();
        if (found.isEmpty()) {
            throw new Conflict("Too few units went. Free some units, or check the run cards.");
        }
        return found;
    }
}

package org.greenline.incidents.updates;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.UnitsDispatched.Cause;
import org.greenline.incidents.channels.EstablishChannels;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.dispatch.FurtherHelp;
import org.greenline.incidents.intake.AddCall;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.incidents.organisation.NameIncident;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.priorities.Priority;
import org.greenline.incidents.priorities.SetPriority;
import org.greenline.incidents.reports.PassCommand;
import org.greenline.incidents.reports.Reports;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.incidents.tasks.MergedTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UrgentTasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.RadioPlan;
import org.greenline.schema.incidents.ReportOnConditions;

/**
 * Joins two incidents that are one event. The first is closed and keeps its own log. The one that remains gets its
 * calls, units, notes and tasks, and the graver of the two types, priorities and alarm levels.
 */
public record MergeIncidents(long incident, long into) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(List.of(incident, into));
    }

    @Override
    public NoResult decide(Decision decision) {
        if (incident == into) {
            throw new BadInput("into", "An incident cannot be merged into itself.");
        }
        Incident from = decision.openIncident(incident);
        Incident kept = decision.openIncident(into);
        if (UsableTypes.trackingOnly(decision.manual(), kept.type())
                && !UsableTypes.trackingOnly(decision.manual(), from.type())) {
            throw new Conflict(
                    "#%d is only tracked, so #%d would drop off the board. Close #%2$d if that explains it, or merge the other way."
                            .formatted(into, incident));
        }
        if (from.sample() != kept.sample()) {
            throw new Conflict("A sample incident and a real one cannot be merged.");
        }
        decision.consequences().forEach(it -> it.merging(decision, from, kept));
        String consequences = decision.question();
        boolean stillWaiting = IncidentState.of(decision, from) == IncidentState.WAITING;
        List<EventCode> unfinished = Stream.of(from, kept)
                .filter(it -> IncidentState.of(decision, it) != IncidentState.FINISHED)
                .map(Incident::type)
                .toList();
        String before = "#%d, %s at %s, into #%d, %s at %s%s"
                .formatted(
                        incident,
                        from.type(),
                        from.scene().locationText(),
                        into,
                        kept.type(),
                        kept.scene().locationText(),
                        apart(from, kept));
        EventCode was = kept.type();
        decision.log(
                into,
                LogKind.MERGE,
                "Merged #%d, %s at %s, into this incident."
                        .formatted(incident, from.type(), from.scene().locationText()));
        decision.log(incident, LogKind.MERGE, "Merged into #" + into + ", with its calls, units and tasks.");
        takeTheGraver(decision, from, kept);
        copyWords(decision, from, kept);
        MergedTasks.carryOver(decision, from, kept);
        decision.consequences().forEach(it -> it.located(decision, kept));
        List<UnitView> moved = moveUnits(decision, from, kept);
        if (stillWaiting && Assignments.on(decision, into).isEmpty()) {
            Assignments.oweAgain(decision, into);
            HoldCall.end(decision, kept, "a waiting call was merged into it");
        }
        // Only one type remains, but a patient at a fire still needs an ambulance.
        unfinished.stream()
                .filter(type -> !type.equals(kept.type()))
                .forEach(type -> FurtherHelp.offerForMergedType(decision, kept, type));
        decision.edit(from).mergeInto(into);
        decision.edit(from).close(decision.when(), "Merged into #" + into);
        decision.log(incident, LogKind.CLOSED, "Closed: " + from.disposition());
        String type = kept.type().equals(was) ? "" : " #" + into + " becomes " + kept.type() + ".";
        String units = moved.isEmpty() ? "" : " To #" + into + ": " + Assignments.names(moved) + ".";
        decision.askFirst("Would merge " + before + "." + type + units);
        decision.askAlso(consequences);
        decision.answer("Merged #" + incident + " into #" + into + "." + type + units);
        return NoResult.DONE;
    }

    /** A slip of one digit would send crews across the county. */
    private static String apart(Incident from, Incident kept) {
        Position one = SceneMapper.location(from.scene()).position();
        Position other = SceneMapper.location(kept.scene()).position();
        return one == null || other == null || one.milesTo(other) < 0.1
                ? ""
                : String.format(Locale.US, ", which is %.1f mi away", one.milesTo(other));
    }

    private static void takeTheGraver(Decision decision, Incident from, Incident kept) {
        Priorities priorities = Priorities.of(decision.manual());
        int priority = Math.min(priorities.of(from), priorities.of(kept));
        Gravity gravity = Gravity.at(decision.manual(), kept);
        if (gravity.isGraver(from.type(), kept.type()) && !gravity.isGraver(kept.type(), from.type())) {
            ChangeType.change(decision, kept, from.type().text(), false);
        }
        SetPriority.raise(decision, kept, new Priority(priority, "", null), "the merge");
        decision.edit(kept).strikeAlarm(Math.max(from.alarmLevel(), kept.alarmLevel()));
        if (kept.radioPlan().equals(RadioPlan.NONE) && !from.radioPlan().equals(RadioPlan.NONE)) {
            RadioPlan plan = from.radioPlan();
            new EstablishChannels(kept.id(), plan.commandChannel(), plan.tacticalChannel(), plan.stagingArea())
                    .decide(decision);
        }
        if (kept.name().isEmpty() && !from.name().isEmpty()) {
            new NameIncident(kept.id(), from.name()).decide(decision);
        }
        if (kept.reportClock() == null) {
            decision.edit(kept).startReportClock(from.reportClock());
        }
    }

    private static void copyWords(Decision decision, Incident from, Incident kept) {
        String source = "#" + from.id();
        List<IncidentCall> calls = decision.rowsOn(from.id(), IncidentCall.class).stream()
                .filter(call -> !call.struck())
                .toList();
        for (IncidentCall call : calls) {
            // The first caller's place may have been corrected since.
            AddCall.copy(
                    decision,
                    call,
                    call.equals(calls.get(0)) ? from.scene().locationText() : call.locationText(),
                    kept);
        }
        new ReadLog(decision.log(from.id()), decision.rowsOn(from.id(), ReportOnConditions.class))
                .lines().stream()
                        .filter(line -> line.strikable() && line.kind() != LogKind.CALL)
                        .forEach(line -> decision.log(kept.id(), LogKind.NOTE, "From " + source + ": " + line.text()));
        List<String> hazards = Stream.concat(
                        Reports.hazards(decision, from.id()).stream(),
                        decision.consequences().stream().flatMap(it -> it.warningsGiven(from).stream()))
                .toList();
        if (!hazards.isEmpty()) {
            UrgentTasks.passOn(
                    decision,
                    kept,
                    "",
                    "reported on " + source + ": " + Phrasing.allOf(Phrasing.quoted(hazards)) + ".");
        }
    }

    /** Each keeps its status and its times. */
    private static List<UnitView> moveUnits(Decision decision, Incident from, Incident kept) {
        List<UnitView> working = Assignments.working(decision, from.id());
        List<Assignment> held = Assignments.on(decision, from.id());
        for (Assignment old : held) {
            decision.insert(old.copyFor(kept.id()));
            decision.edit(old).release(decision.when());
            decision.edit(old).endAs("Merged into #" + kept.id());
        }
        List<UnitView> moved = Assignments.units(decision, held);
        if (!moved.isEmpty()) {
            HoldCall.end(decision, kept, "it has units now");
            decision.log(
                    kept.id(), LogKind.DISPATCH, "Joined from #" + from.id() + ": " + Assignments.names(moved) + ".");
        }
        if (kept.command().isEmpty() && !from.command().isEmpty()) {
            PassCommand.pass(decision, kept, from.command(), null);
        }
        if (!working.isEmpty()) {
            String news = "#%d is now part of #%d, %s at %s"
                    .formatted(from.id(), kept.id(), kept.type(), kept.scene().locationText());
            String command = kept.command().isEmpty() ? "." : ". " + kept.command() + " has command.";
            Tasks.raiseUrgent(
                    decision, kept.id(), "", "Tell " + Assignments.names(working) + ": " + news + command, null);
            Dispatching.announce(
                    decision, kept, working, Cause.REASSIGNED, "MERGED: #" + from.id() + " is now part of this call");
        }
        return moved;
    }
}

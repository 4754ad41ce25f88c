package org.greenline.incidents.updates;

import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentUpgraded;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.FurtherHelp;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.priorities.SetPriority;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.incidents.tasks.UrgentTasks;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Sends nobody: what the new run card adds shows as the recommendation. */
public record ChangeType(long incident, String code) implements IncidentCommand<EventCode> {

    @Override
    public EventCode decide(Decision decision) {
        EventCode type = change(decision, decision.openIncident(incident), code, false);
        decision.answer("#" + incident + " is now " + type + ".");
        return type;
    }

    /** The units on scene need not be told of a change that they asked for. */
    public static EventCode change(Decision decision, Incident incident, String code, boolean askedFromScene) {
        Manual manual = decision.manual();
        EventType type = UsableTypes.named(manual, code);
        EventCode was = incident.type();
        if (!type.code().equals(was)) {
            decision.log(
                    incident.id(), LogKind.TYPE, "Changed from " + was + " to " + type.code() + ".", type.citation());
            boolean timerRuns = ReportRules.of(manual)
                            .state(was, incident.reportClock(), incident.reportedForm())
                            .dueSince()
                    != null;
            if (incident.reportClock() != null && !timerRuns) {
                decision.edit(incident).startReportClock(decision.when());
            }
            int priority = Priorities.of(manual).of(incident);
            decision.edit(incident).changeType(type.code(), type.name(), type.citation());
            SetPriority.retyped(decision, incident, priority);
            SetEndTime.retyped(decision, incident);
            UpgradeAdvice.settle(decision, incident);
            UrgentTasks.retyped(decision, incident, was, askedFromScene);
            Tasks.raiseDue(decision, incident);
            Gravity gravity = Gravity.at(manual, incident);
            if (!gravity.isLesser(incident.type(), was)) {
                FurtherHelp.offerForNewType(decision, incident);
            }
            if (gravity.callsForWarning(incident.type(), was)) {
                decision.publish(
                        new IncidentUpgraded(incident.id(), was, Assignments.unitsOn(decision, incident.id())));
            }
        }
        return type.code();
    }
}

package org.greenline.escalation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.reports.Report;
import org.greenline.incidents.reports.Reports;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;

/** Keeps requests true as their incidents move on, and makes requests of what a report asks for. */
@ApplicationScoped
public class RequestConsequences implements Consequences {

    /** What an upgrade still lacks is the run card's balance, however that comes to be sent. */
    @Override
    public void dispatched(Decision decision, Incident incident, List<UnitView> units, List<UnitView> byName) {
        Requests.outstanding(decision, incident.id())
                .filter(it -> it.way() == Way.UPGRADE
                        && (!it.unsent() || it.wording().equals(RequestRules.upgradeTo(incident.type()))))
                .forEach(it -> Requests.credit(decision, it, units));
        Requests.creditUnsent(decision, incident.id(), byName);
    }

    @Override
    public void closing(Decision decision, Incident incident) {
        Requests.outstanding(decision, incident.id()).forEach(it -> Requests.cancel(decision, it, "incident closed"));
    }

    @Override
    public void reported(Decision decision, Incident incident, UnitView from, Cited<Report> report) {
        if (report.rule().needsLaw()) {
            RequestLaw.raise(
                    decision, incident, LawCall.reported(from.designator(), incident.typeName(), report.citation()));
        }
        for (AskedFor.Part part : AskedFor.read(report.rule().resourcesNeeded(), incident.alarmLevel())) {
            String problem = "";
            try {
                Ask ask = part.ask();
                if (ask != null) {
                    hold(decision, incident, ask);
                    continue;
                }
            } catch (BadInput | Conflict e) {
                problem = " " + e.getMessage();
            }
            String text = "Answer " + from.designator() + ", which says “" + part.words()
                    + "”. Nothing has been done about it." + problem;
            Tasks.raiseUrgent(
                    decision, incident.id(), Reports.latestTopic(decision, incident.id()), text, report.citation());
        }
    }

    private static void hold(Decision decision, Incident incident, Ask ask) {
        Order order = RequestUnits.order(decision, incident, ask);
        if (!order.named().isEmpty()) {
            // A request of its own for each unit, so that each is settled when that unit goes.
            List<UnitView> named = decision.units(decision.unitsCalled(Assignments.FIELD, order.named()));
            for (UnitView unit : named) {
                Ask one = new Ask.Resources(Assignments.name(unit));
                Requests.holdUnsent(decision, incident.id(), one, RequestUnits.order(decision, incident, one));
            }
            if (order.needs().isEmpty()) {
                return;
            }
        }
        boolean once = order.way() == Way.ALARM || order.way() == Way.UPGRADE;
        if (!once
                || Requests.unsent(decision, incident.id())
                        .noneMatch(it -> Requests.askOf(it).equals(ask))) {
            Requests.holdUnsent(decision, incident.id(), ask, order);
        }
    }
}

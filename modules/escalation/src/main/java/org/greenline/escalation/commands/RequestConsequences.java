package org.greenline.escalation.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import org.greenline.escalation.Ask;
import org.greenline.escalation.orders.LawCall;
import org.greenline.escalation.orders.RequestRules;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.reports.FilledReport;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Keeps requests true as their incidents move on, and makes requests of what a report asks for. */
@ApplicationScoped
public class RequestConsequences implements Consequences {

    /** What an upgrade still lacks is the run card's balance, however that comes to be sent. */
    @Override
    public void dispatched(Decision decision, Incident incident, List<UnitView> units, List<UnitView> byName) {
        RequestSteps.outstanding(decision, incident.id())
                .filter(it -> it.way() == Way.UPGRADE
                        && (!it.unsent() || it.wording().equals(RequestRules.upgradeTo(incident.type()))))
                .forEach(it -> RequestSteps.credit(decision, it, units));
        // The card's own engines are not the further ones that a crew asks for, but its ambulance serves the patient.
        RequestSteps.creditSingles(
                decision,
                RequestSteps.outstanding(decision, incident.id()),
                units.stream()
                        .filter(unit -> byName.contains(unit) || unit.care() != null)
                        .toList());
    }

    @Override
    public void closing(Decision decision, Incident incident) {
        RequestSteps.outstanding(decision, incident.id()).forEach(it -> {
            RequestSteps.cancel(decision, it, "incident closed");
            decision.askAlso("Would cancel what has not been sent: " + it.wording() + ".");
        });
    }

    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        // A team that is out takes its orders with it.
        decision.rowsOn(from.id(), ResourceRequest.class).stream()
                .filter(it -> !it.outstanding() && !it.team().isEmpty())
                .filter(it -> Assignments.on(decision, from.id()).stream()
                        .anyMatch(held -> held.team().equals(it.team())))
                .forEach(it -> decision.insert(it.copyFor(into.id())));
        RequestSteps.outstanding(decision, from.id()).forEach(it -> {
            decision.insert(it.copyFor(into.id()));
            decision.edit(it).cancel();
            decision.log(
                    from.id(), LogKind.REQUEST, "Moved to #" + into.id() + ": " + it.wording() + ".", it.citation());
            decision.log(
                    into.id(),
                    LogKind.REQUEST,
                    "Still to send, from #" + from.id() + ": " + it.wording() + ".",
                    it.citation());
        });
    }

    @Override
    public void reported(Decision decision, Incident incident, UnitView from, Cited<FilledReport> report) {
        if (report.rule().needsLaw()) {
            RequestLaw.raise(
                    decision, incident, LawCall.reported(from.designator(), incident.typeName(), report.citation()));
        }
        ReportedNeeds.takeUp(
                decision, incident, from, report.citation(), report.rule().resourcesNeeded());
    }

    @Override
    public void calledFor(Decision decision, Incident incident, List<Need> needs, String reason) {
        Set<String> asked = RequestSteps.outstanding(decision, incident.id())
                .filter(it -> it.stage() == ResourceRequest.Stage.OPEN)
                .flatMap(it -> RequestSteps.needs(it).stream())
                .map(Need::kind)
                .collect(toSet());
        List<Need> lacking =
                needs.stream().filter(need -> !asked.contains(need.kind())).toList();
        if (lacking.isEmpty()) {
            return;
        }
        String units = lacking.stream()
                .map(need -> need.inWords().replaceFirst(" \\(.*", ""))
                .collect(joining(", "));
        String why = units + ", since " + reason;
        try {
            Ask ask = new Ask.Resources(units);
            Citation clause = RequestUnits.order(decision, incident, ask).citation();
            UnitOrder order = new UnitOrder(Way.SINGLE_RESOURCE, why, lacking, List.of(), clause, null, null);
            RequestSteps.holdUnsent(decision, incident.id(), ask, order);
        } catch (BadInput | Conflict manualHasNoSuchRequest) {
            Tasks.raiseUrgent(decision, incident.id(), "", "Consider sending " + why + ".", null);
        }
    }
}

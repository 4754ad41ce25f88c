package org.greenline.escalation.commands;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.greenline.escalation.Ask;
import org.greenline.escalation.orders.LawCall;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.escalation.parsing.RequestSplitter;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.reports.Reports;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.ReportOnConditions;

/**
 * Turns what one report asks for into unsent requests. What it cannot act on becomes an urgent task.
 *
 * @param waiting the requests that were unsent before this report
 */
record ReportedNeeds(
        Decision decision, Incident incident, UnitView from, Citation form, List<ResourceRequest> waiting) {

    /** Ends the topic of a task about words that may call a request off. */
    static final String IN_DOUBT = ":in doubt";

    private static final Pattern LAW = Pattern.compile(
            "(?:an? )?(?:law(?: enforcement)?|police|pd|sheriff|deputy|deputies|highway patrol)(?: code ?\\d)?(?: for .+)?",
            CASE_INSENSITIVE);

    static void takeUp(Decision decision, Incident incident, UnitView from, Citation form, String words) {
        ReportedNeeds needs = new ReportedNeeds(
                decision,
                incident,
                from,
                form,
                RequestSteps.unsent(decision, incident.id()).toList());
        RequestSplitter.read(words, incident.alarmLevel()).forEach(needs::takeUp);
    }

    private void takeUp(RequestSplitter.Part part) {
        Ask ask = part.ask();
        if (ask == null) {
            boolean cancelled = cancelWaiting(part);
            leaveToDispatcher(
                    part,
                    IN_DOUBT,
                    cancelled
                            ? "The request for it was not yet sent, and is cancelled."
                            : "Nothing has been done about it.");
            return;
        }
        if (ask instanceof Ask.Resources it && LAW.matcher(it.wanted()).matches()) {
            RequestLaw.raise(decision, incident, LawCall.reported(from.designator(), part.words(), form));
            return;
        }
        try {
            hold(ask, part);
        } catch (BadInput | Conflict e) {
            leaveToDispatcher(part, "", "Nothing has been done about it. " + e.getMessage());
        }
    }

    private void leaveToDispatcher(RequestSplitter.Part part, String topicEnding, String outcome) {
        String text = "Answer " + from.designator() + ", which says “" + part.words() + "”. " + outcome;
        Tasks.raiseUrgent(
                decision, incident.id(), Reports.latestTopic(decision, incident.id()) + topicEnding, text, form);
    }

    /** Only where the words name one waiting request, and all of it. */
    private boolean cancelWaiting(RequestSplitter.Part part) {
        List<ResourceRequest> named = RequestSplitter.calledOff(part.words(), incident.alarmLevel()).stream()
                .flatMap(ask -> waiting.stream().filter(it -> it.outstanding() && isFor(it, ask)))
                .toList();
        if (named.size() == 1) {
            RequestSteps.cancel(decision, named.get(0), "called off by " + from.designator());
        }
        return named.size() == 1;
    }

    private boolean isFor(ResourceRequest request, Ask ask) {
        try {
            UnitOrder order = RequestUnits.order(decision, incident, ask);
            boolean allOfAKind = ask instanceof Ask.Resources it
                    && it.wanted().matches("(?i)(?!(?:an?|one) )\\D+s")
                    && request.way() == Way.SINGLE_RESOURCE
                    && !order.needs().isEmpty()
                    && kinds(order.needs()).equals(kinds(RequestSteps.needs(request)));
            return allOfAKind || order.wording().equals(request.wording());
        } catch (BadInput | Conflict notARequest) {
            return false;
        }
    }

    private static List<String> kinds(List<Need> needs) {
        return needs.stream().map(Need::kind).toList();
    }

    /** A crew that has had no answer asks again, which is no second request. Only the crew can say, so it is asked. */
    private void hold(Ask ask, RequestSplitter.Part part) {
        UnitOrder order = RequestUnits.order(decision, incident, ask);
        // A request of its own for each unit, so that each is settled when that unit goes.
        for (UnitView unit : decision.units(decision.unitsCalled(Assignments.FIELD, order.named()))) {
            Ask one = new Ask.Resources(Assignments.name(unit));
            holdOnce(one, RequestUnits.order(decision, incident, one));
        }
        if (order.way() == Way.ALARM || order.way() == Way.UPGRADE) {
            holdOnce(ask, order);
        } else if (isRepeat(order, part)) {
            leaveToDispatcher(part, "", "The same request is waiting to be sent. Ask whether this is a second one.");
        } else if (!order.needs().isEmpty()) {
            RequestSteps.holdUnsent(decision, incident.id(), ask, order);
        }
    }

    private boolean isRepeat(UnitOrder order, RequestSplitter.Part part) {
        return !order.needs().isEmpty()
                && !part.asksForMore()
                && waiting.stream()
                        .anyMatch(it -> it.outstanding() && it.wording().equals(order.wording()))
                && wasReportedEarlier(part.purpose());
    }

    private boolean wasReportedEarlier(String words) {
        List<ReportOnConditions> reports = decision.rowsOn(incident.id(), ReportOnConditions.class);
        return words.isEmpty()
                || reports.subList(0, reports.size() - 1).stream()
                        .flatMap(report -> report.answers().values().stream())
                        .anyMatch(answer -> answer.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)));
    }

    private void holdOnce(Ask ask, UnitOrder order) {
        if (RequestSteps.unsent(decision, incident.id())
                .noneMatch(it -> it.wording().equals(order.wording()))) {
            RequestSteps.holdUnsent(decision, incident.id(), ask, order);
        }
    }
}

package org.greenline.escalation;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.greenline.escalation.commands.RequestSteps;
import org.greenline.escalation.orders.RequestContext;
import org.greenline.escalation.orders.RequestRules;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.escalation.rules.TaskForce;
import org.greenline.escalation.rules.Teams;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.EventCode;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.Way;
import org.jspecify.annotations.Nullable;

/**
 * A request that was made, ready to be put to any manual. What was asked for is read back from the request's wording,
 * which every release has stored.
 *
 * @param alarmLevel the incident's, before the request
 */
public record PastRequest(Way way, String label, Ask ask, int alarmLevel, Instant at) {
    /** Reads it by the manual that was in force {@code then}. */
    public static PastRequest of(ResourceRequest row, Manual then) {
        String wording = row.wording();
        Ask ask = row.asked() == null ? askIn(row, then) : RequestSteps.askOf(row);
        int alarmLevel = row.way() == Way.ALARM ? Integer.parseInt(wording.split(" ", -1)[1]) - 1 : 1;
        String label = ask instanceof Ask.TaskForceOf force ? "Task force (" + force.mix() + ")" : wording;
        return new PastRequest(row.way(), label, ask, alarmLevel, row.requestedAt());
    }

    /** What the manual makes of it, a line for each thing that it decides. Refuses as the command would. */
    public Cited<List<String>> outcome(Manual manual, EventCode type, @Nullable String agency) {
        UnitOrder order = RequestRules.of(manual)
                .order(ask, new RequestContext(type, alarmLevel, agency, List.of(), "", at.atZone(ZoneOffset.UTC)));
        List<String> lines = new ArrayList<>(order.named());
        // An upgrade's units are those of the new type's run card, which is compared by itself.
        lines.add(way == Way.UPGRADE ? "the balance of the run card of " + order.becomes() : inWords(order.needs()));
        UnitOrder.Team team = order.team();
        if (team != null) {
            Teams rules = team.rules();
            lines.add("numbered from %s%d to %1$s%d".formatted(rules.area(), rules.firstNumber(), rules.lastNumber()));
            lines.add(
                    team.reportAt() == null
                            ? "told “" + team.need() + "”"
                            : "due " + rules.noticeMinutes() + " minutes before it reports");
        }
        return new Cited<>(lines, order.citation());
    }

    private static String inWords(List<Need> needs) {
        return needs.stream().map(need -> need.inWords()).sorted().collect(joining(", "));
    }

    private static Ask askIn(ResourceRequest row, Manual then) {
        String lastWord = row.wording().substring(row.wording().lastIndexOf(' ') + 1);
        String units = row.wording().replaceFirst("^(Task force of|Request for) ", "");
        return switch (row.way()) {
            case UPGRADE -> new Ask.Upgrade(row.wording().replaceFirst("^Upgrade to ", ""));
            case ALARM -> new Ask.Alarm(Integer.parseInt(lastWord));
            case STRIKE_TEAM -> new Ask.StrikeTeamOf(row.team().replaceFirst(".*\\d", ""), orders(row));
            case TASK_FORCE ->
                new Ask.TaskForceOf(
                        then.rules(TaskForce.KIND).stream()
                                .map(Cited::rule)
                                .filter(force -> Need.inWords(force.needs()).equals(units))
                                .map(TaskForce::name)
                                .findFirst()
                                .orElseGet(() -> withoutRemarks(units)),
                        orders(row));
            case SINGLE_RESOURCE -> new Ask.Resources(withoutRemarks(units));
        };
    }

    private static String withoutRemarks(String units) {
        return units.replaceAll(" \\([^)]*\\)", "");
    }

    private static Ask.TeamOrders orders(ResourceRequest row) {
        return row.reportAt() == null
                ? Ask.TeamOrders.immediate(null, row.reporting().formAtScene())
                : new Ask.TeamOrders(Ask.Urgency.PLANNED, row.reportAt(), null, false, null, null, null);
    }
}

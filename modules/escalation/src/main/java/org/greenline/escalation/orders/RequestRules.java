package org.greenline.escalation.orders;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.greenline.escalation.Ask;
import org.greenline.escalation.parsing.RequestSplitter;
import org.greenline.escalation.parsing.WantedUnits;
import org.greenline.escalation.rules.AlarmExtra;
import org.greenline.escalation.rules.Alarms;
import org.greenline.escalation.rules.AssignmentName;
import org.greenline.escalation.rules.RequestWay;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;
import org.greenline.schema.escalation.Way;

/** Turns a request into the units that the manual gives it, or refuses it with the clause. */
public final class RequestRules {

    private final Manual manual;
    private final List<Cited<RequestWay>> ways;
    private final List<Cited<AssignmentName>> assignments;
    private final List<Cited<Alarms>> alarms;
    private final List<Cited<AlarmExtra>> extras;
    private final TeamRules teams;

    private RequestRules(Manual manual) {
        this.manual = manual;
        ways = manual.rules(RequestWay.KIND);
        assignments = manual.rules(AssignmentName.KIND);
        alarms = manual.rules(Alarms.KIND);
        extras = manual.rules(AlarmExtra.KIND);
        teams = new TeamRules(manual);
    }

    public static RequestRules of(Manual manual) {
        return manual.compiled(RequestRules.class, RequestRules::new);
    }

    public UnitOrder order(Ask ask, RequestContext at) {
        if (ask instanceof Ask.Upgrade upgrade) {
            return upgrade(upgrade.assignment(), at);
        } else if (ask instanceof Ask.Alarm alarm) {
            return alarm(alarm.level(), at);
        } else if (ask instanceof Ask.StrikeTeamOf team) {
            return teams.strikeTeam(team, at);
        } else if (ask instanceof Ask.TaskForceOf force) {
            return teams.taskForce(force, at, clauseOf(Way.TASK_FORCE));
        } else if (ask instanceof Ask.Resources resources) {
            List<RequestSplitter.Part> parts = RequestSplitter.read(
                    TypedText.line("wanted", "What is needed", resources.wanted(), 300), at.alarmLevel());
            Ask only = parts.size() == 1 ? parts.get(0).ask() : null;
            if (only != null && !(only instanceof Ask.Resources)) {
                return order(only, at);
            }
            WantedUnits wanted = WantedUnits.read(manual, "wanted", resources.wanted());
            Citation clause = clauseOf(Way.SINGLE_RESOURCE);
            String wording = "Request for " + wanted.inWords();
            return new UnitOrder(Way.SINGLE_RESOURCE, wording, wanted.needs(), wanted.named(), clause, null, null);
        }
        throw new IllegalArgumentException(ask.getClass().getName());
    }

    public static String upgradeTo(EventCode type) {
        return "Upgrade to " + type;
    }

    private UnitOrder upgrade(String typed, RequestContext at) {
        Citation clause = clauseOf(Way.UPGRADE);
        String name = TypedText.line("assignment", "The assignment", typed, 100)
                .replaceAll("(?i)^(to )?(an? )?| assignment$", "");
        EventCode type = assignments.stream()
                .filter(it -> it.rule().name().equalsIgnoreCase(name))
                .map(it -> it.rule().type())
                .findFirst()
                .or(() -> EventCatalogue.of(manual).find(name).map(EventType::code))
                .orElseThrow(() -> new BadInput(
                        "assignment",
                        "An upgrade must name the assignment (%s): %s, or an event type."
                                .formatted(
                                        clause.label(),
                                        assignments.stream()
                                                .map(it -> it.rule().name())
                                                .collect(joining(", ")))));
        List<Need> card = card(type, "assignment", at);
        if (new Gravity(manual, at.agency()).isLesser(type, at.type())) {
            throw new Conflict(
                    "%s is less serious than %s, so that is not an upgrade. Ask for the units that are needed, or change the type."
                            .formatted(type, at.type()));
        }
        List<Need> balance = Need.less(card, at.firstAlarm());
        if (balance.isEmpty() && type.equals(at.type())) {
            throw new Conflict("The incident already has its full " + type + " assignment.");
        }
        return new UnitOrder(Way.UPGRADE, upgradeTo(type), balance, List.of(), clause, type, null);
    }

    /** The starter manual's 18.3. An alarm that skips a level brings the skipped one too. */
    private UnitOrder alarm(int level, RequestContext at) {
        Cited<Alarms> rule = alarms.stream()
                .filter(it -> it.rule().types().contains(at.type()))
                .findFirst()
                .orElseThrow(() -> new BadInput("level", noAlarmsFor(at.type())));
        if (level < 1) {
            throw new BadInput(
                    "level",
                    "Give the alarm to strike, from 2 to " + rule.rule().most() + ".");
        }
        if (level > rule.rule().most()) {
            throw new BadInput(
                    "level",
                    "There are at most %d alarms (%s). Beyond them, request strike teams or task forces."
                            .formatted(rule.rule().most(), rule.citation().label()));
        }
        if (level <= at.alarmLevel()) {
            throw new Conflict(
                    "Alarm %d is already struck; the incident is at alarm %d.".formatted(level, at.alarmLevel()));
        }
        EventCode repeats = rule.rule().repeats();
        FirstDispatch.Repeat first = at.firstDispatch().get().repeat(repeats, card(repeats, "level", at));
        StringBuilder basis = new StringBuilder("Each alarm repeats the first: " + first.basis() + ".");
        List<Need> needs = new ArrayList<>();
        for (int next = at.alarmLevel() + 1; next <= level; next++) {
            needs.addAll(first.needs());
            for (Cited<AlarmExtra> extra : extras) {
                if (extra.rule().assignment().equals(repeats) && extra.rule().level() == next) {
                    needs.addAll(extra.rule().needs());
                    basis.append(" Alarm %d adds %s."
                            .formatted(next, Need.inWords(extra.rule().needs())));
                }
            }
        }
        String wording =
                level == at.alarmLevel() + 1 ? "Alarm " + level : "Alarms " + (at.alarmLevel() + 1) + " to " + level;
        return new UnitOrder(
                Way.ALARM,
                wording,
                Need.less(needs, List.of()),
                List.of(),
                rule.citation(),
                null,
                null,
                level,
                basis.toString());
    }

    private String noAlarmsFor(EventCode type) {
        if (alarms.isEmpty()) {
            return "The manual provides no further alarms.";
        }
        return "%s has no further alarms (%s); they are for %s. Upgrade first, or request single resources."
                .formatted(
                        type,
                        alarms.get(0).citation().label(),
                        alarms.stream()
                                .flatMap(it -> it.rule().types().stream())
                                .map(EventCode::text)
                                .collect(joining(", ")));
    }

    private List<Need> card(EventCode type, String field, RequestContext at) {
        return RunCards.of(manual)
                .firstAssignment(type, at.agency())
                .orElseThrow(() -> new BadInput(field, type + " has no run card. Request single resources."))
                .needs();
    }

    private Citation clauseOf(Way way) {
        return ways.stream()
                .filter(it -> it.rule().way() == way)
                .map(Cited::citation)
                .findFirst()
                .orElseThrow(() ->
                        new Conflict("The manual has no clause for this kind of request. Dispatch the units by name."));
    }
}

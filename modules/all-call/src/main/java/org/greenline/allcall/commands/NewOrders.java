package org.greenline.allcall.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.planning.BroadcastText;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.channels.Briefings;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.tasks.LikeTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;

/** Pages and tells an all-call's units when their staging area or their channel changes, by whatever command. */
final class NewOrders {

    private static final String TOPIC = "/orders/";

    private NewOrders() {}

    /** Every change of a channel or a staging area is logged as one of the radio. */
    static void pageChanges(Decision decision) {
        decision.changes(StateChange.Logged.class).stream()
                .map(StateChange.Logged::entry)
                .filter(line -> line.kind() == LogKind.RADIO)
                .flatMap(line -> Stream.ofNullable(line.incidentId()))
                .distinct()
                .flatMap(incident -> decision.part(AllCallQueries.class).standingOn(incident).stream())
                .distinct()
                .forEach(stored -> page(new AllCallSteps(decision, decision.own(stored)), stored));
    }

    /** An urgent task to tell one unit the news, and where to go. Its channel is told as any unit's is. */
    static void tell(AllCallSteps steps, HeldSlot unit, String news) {
        String text = "Tell %s: %s. %s"
                .formatted(
                        unit.name(),
                        news,
                        BroadcastText.reportTo(steps.call().staging().place()));
        Tasks.raiseUrgent(steps.decision(), unit.incident().id(), topic(steps, unit), text, null);
        Briefings.tellAgain(
                steps.decision(), unit.incident(), List.of(unit.assignment()), RadioPractice.Act.TELL_CHANNELS);
    }

    /** Replaces what single units were still to be told of the old place. */
    static void tellMoved(AllCallSteps steps, String from) {
        Decision decision = steps.decision();
        String topic = steps.call().reference() + TOPIC;
        List<HeldSlot> coming =
                steps.held().stream().filter(HeldSlot::boundForStaging).toList();
        Stream.of(steps.incident(), steps.holder()).distinct().forEach(on -> {
            Tasks.withdraw(decision, on.id(), task -> task.topic().startsWith(topic));
            List<Assignment> there = coming.stream()
                    .map(HeldSlot::assignment)
                    .filter(it -> it.incidentId() == on.id())
                    .toList();
            Briefings.tellAgain(decision, on, there, RadioPractice.Act.TELL_CHANNELS);
        });
        String units = names(
                coming.stream().filter(it -> it.stage() != Stage.REQUESTED).toList());
        if (!units.isEmpty()) {
            String text = "Tell %s: staging has moved from %s. %s"
                    .formatted(
                            units,
                            from,
                            BroadcastText.reportTo(steps.call().staging().place()));
            Tasks.raiseUrgent(decision, steps.call().incidentId(), topic, text, null);
        }
    }

    /** What is still to be told on the incident must not name units that have left it. */
    static void dropThoseGone(Decision decision, Incident incident) {
        if (incident.closedAt() == null) {
            Briefings.tellAgain(decision, incident, List.of(), RadioPractice.Act.TELL_CHANNELS);
            List<String> there = Assignments.on(decision, incident.id()).stream()
                    .map(Assignment::designator)
                    .toList();
            Tasks.withdraw(
                    decision,
                    incident.id(),
                    task -> task.topic().equals(Briefings.TOPIC)
                            && LikeTasks.whomItTells(task.wording()).stream().noneMatch(there::contains));
        }
    }

    static void withdrawFor(AllCallSteps steps, HeldSlot unit) {
        Tasks.withdraw(steps.decision(), unit.incident().id(), topic(steps, unit));
    }

    static String topic(AllCallSteps steps, HeldSlot unit) {
        return steps.call().reference() + TOPIC + unit.unit().id();
    }

    private static void page(AllCallSteps steps, AllCall stored) {
        if (!steps.call().standing()) {
            return;
        }
        AllCallQueries queries = steps.decision().part(AllCallQueries.class);
        String was = queries.holder(stored).radioPlan().commandChannel();
        String now = steps.holder().radioPlan().commandChannel();
        Map<Long, String> before =
                queries.held(stored).stream().collect(toMap(it -> it.row().id(), HeldSlot::channel));
        boolean moved = !stored.staging().place().equals(steps.call().staging().place());
        boolean restaged = moved
                || !Objects.equals(stored.openStagingEventId(), steps.call().openStagingEventId());
        List<HeldSlot> coming =
                steps.held().stream().filter(HeldSlot::boundForStaging).toList();
        boolean countywide = restaged || (!was.equals(now) && !coming.isEmpty());
        if (countywide) {
            pageCounty(steps, coming, was, now);
        }
        if (steps.decision().changes(StateChange.Logged.class).stream()
                .anyMatch(it -> Objects.equals(it.entry().incidentId(), stored.incidentId()))) {
            ChannelSwitches.renew(steps);
        }
        if (!restaged && !was.equals(now)) {
            steps.stagingEvent().ifPresent(event -> nameThoseLeftBehind(steps, event, was, now));
        }
        coming.stream()
                .filter(it -> !countywide
                        && !it.channel().equals(before.getOrDefault(it.row().id(), it.channel())))
                .collect(groupingBy(HeldSlot::channel, LinkedHashMap::new, toList()))
                .forEach((channel, units) -> steps.pageUnits(
                        steps.situation().broadcast().on(channel).newOrders(names(units), "", anyToAnswer(units)),
                        units.stream().map(HeldSlot::unit).toList()));
    }

    /** The event's new channel does not reach a unit that only listens to it from the incident. */
    private static void nameThoseLeftBehind(AllCallSteps steps, Incident event, String was, String now) {
        String units = names(ChannelSwitches.listeningTo(steps, was));
        if (!units.isEmpty() && !now.isEmpty()) {
            String text = "Still on %s: %s. Write \"#%d move %2$s to %s\"."
                    .formatted(was, units, steps.call().incidentId(), now);
            Tasks.raiseUrgent(steps.decision(), event.id(), steps.call().reference() + "/behind", text, null);
        }
    }

    private static void pageCounty(AllCallSteps steps, List<HeldSlot> coming, String was, String now) {
        String roll =
                coming.stream().collect(groupingBy(HeldSlot::channel, LinkedHashMap::new, toList())).entrySet().stream()
                        .map(it -> it.getKey().equals(now)
                                ? "\n" + names(it.getValue())
                                : "\nOn " + (it.getKey().isEmpty() ? "their usual channel" : it.getKey()) + " instead: "
                                        + names(it.getValue()))
                        .collect(joining());
        String words = steps.situation()
                .broadcast()
                .on(now)
                .newOrders("units that are not yet assigned", was, anyToAnswer(coming));
        steps.page(
                PageKind.ALL_CALL,
                steps.call().pageName() + ": new orders",
                words + roll,
                coming.stream().map(HeldSlot::unit).toList());
        steps.decision()
                .answer((steps.decision().answer() + " Every agency is paged with the all-call's new orders.").strip());
    }

    private static boolean anyToAnswer(List<HeldSlot> units) {
        return units.stream().anyMatch(it -> it.stage() == Stage.REQUESTED);
    }

    private static String names(List<HeldSlot> units) {
        return units.stream().map(HeldSlot::name).collect(joining(", "));
    }
}

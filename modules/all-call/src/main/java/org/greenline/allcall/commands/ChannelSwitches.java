package org.greenline.allcall.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.channels.Briefings;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.tasks.LikeTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.updates.StagingEvents;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.IncidentTask;

/** Keeps a task on the incident for each unit that is still listening to a channel that it should have left. */
final class ChannelSwitches {
    private static final String TOPIC = "/switch/";

    private ChannelSwitches() {}

    /**
     * Comes after the units have moved to the incident, and takes them as they were before.
     *
     * @param listening units that were on the incident already, and now give up a channel of their own
     */
    static void tell(AllCallSteps steps, List<HeldSlot> moved, List<HeldSlot> listening) {
        Map<String, List<String>> byChannel = Stream.concat(moved.stream(), listening.stream())
                .filter(it -> it.stage() != Stage.REQUESTED)
                .collect(groupingBy(HeldSlot::channel, LinkedHashMap::new, mapping(HeldSlot::name, toList())));
        listening.forEach(it -> StagingEvents.leaveOwnChannel(steps.decision(), it.assignment()));
        if (!listening.isEmpty()) {
            Briefings.tellAgain(
                    steps.decision(),
                    steps.incident(),
                    listening.stream().map(HeldSlot::assignment).toList(),
                    RadioPractice.Act.TELL_CHANNELS);
        }
        byChannel.forEach((from, names) -> raise(steps, from, wordings(steps, from, it -> names.contains(it.name()))));
    }

    /** Rewords what is still to be told, for the units that are on the incident now and the channels that they have. */
    static void renew(AllCallSteps steps) {
        if (steps.incident().closedAt() != null) {
            return;
        }
        for (IncidentTask task :
                Tasks.outstanding(steps.decision(), steps.call().incidentId())) {
            if (isOne(steps.call(), task)) {
                String from = task.topic().substring(topic(steps.call()).length());
                List<String> whom = LikeTasks.whomItTells(task.wording());
                List<String> now = wordings(steps, from, it -> whom.contains(it.name()));
                if (!now.equals(List.of(task.wording()))) {
                    Tasks.withdraw(steps.decision(), task.incidentId(), task::equals);
                    raise(steps, from, now);
                }
            }
        }
    }

    static boolean isOne(AllCall call, IncidentTask task) {
        return task.topic().startsWith(topic(call));
    }

    /** One that an undo has put back on the incident listens to the staging event, though it is not on it. */
    static List<HeldSlot> listeningTo(AllCallSteps steps, String channel) {
        return steps.held().stream()
                .filter(it -> it.boundForStaging()
                        && it.incident().id() == steps.call().incidentId()
                        && !channel.isEmpty()
                        && it.assignment().channel().equals(channel))
                .toList();
    }

    private static List<String> wordings(AllCallSteps steps, String from, Predicate<HeldSlot> which) {
        return steps.held().stream()
                .filter(it -> it.stage().holdsUnit()
                        && it.incident().id() == steps.call().incidentId()
                        && !it.channel().equalsIgnoreCase(from))
                .filter(which)
                .collect(groupingBy(HeldSlot::channel, LinkedHashMap::new, mapping(HeldSlot::name, joining(", "))))
                .entrySet()
                .stream()
                .map(it -> "Tell %s, on %s: switch to %s now.".formatted(it.getValue(), said(from), said(it.getKey())))
                .toList();
    }

    private static void raise(AllCallSteps steps, String from, List<String> wordings) {
        wordings.forEach(it ->
                Tasks.raiseUrgent(steps.decision(), steps.call().incidentId(), topic(steps.call()) + from, it, null));
    }

    private static String said(String channel) {
        return channel.isEmpty() ? "your usual channel" : channel;
    }

    private static String topic(AllCall call) {
        return call.reference() + TOPIC;
    }
}

package org.greenline.incidents.channels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.rules.RadioPractice.Act;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.RadioPlan;
import org.jspecify.annotations.Nullable;

/** What is left blank stays as it is, so two operators can each set one part; "none" takes a part away. */
public record EstablishChannels(
        long incident,
        @Nullable String command,
        @Nullable String tactical,
        @Nullable String staging) implements IncidentCommand<RadioPlan> {

    @Override
    public RadioPlan decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        RadioPlan was = it.radioPlan();
        RadioPlan now = new RadioPlan(
                part(TypedText.line("commandChannel", "The command channel", command, 60), was.commandChannel()),
                part(TypedText.line("tacticalChannel", "The tactical channel", tactical, 60), was.tacticalChannel()),
                part(TypedText.line("stagingArea", "The staging area", staging, 300), was.stagingArea()));
        String plan = now.inWords().isEmpty() ? "no channels or staging area" : now.inWords();
        decision.answer("Set on #" + incident + ": " + plan + ".");
        if (now.equals(was)) {
            return now;
        }
        boolean moved = !was.commandChannel().isEmpty() && !now.commandChannel().equals(was.commandChannel());
        List<Assignment> held = Assignments.on(decision, incident);
        List<UnitOrders> before =
                held.stream().map(unit -> UnitOrders.of(decision, it, unit)).toList();
        Act act = moved ? Act.MOVE_CHANNEL : Act.TELL_CHANNELS;
        decision.edit(it).establish(now);
        decision.log(
                incident,
                LogKind.RADIO,
                (moved ? "Moved: " : "Established: ") + plan + ".",
                RadioPractice.cite(decision.manual(), act));
        TeamPostings.in(decision).forEach(teams -> teams.radioPlanChanged(decision, it));
        tell(decision, it, held, before, act);
        if (moved) {
            nameThoseApart(decision, it, held);
        }
        if (!now.stagingArea().isEmpty() && !now.stagingArea().equals(was.stagingArea())) {
            decision.consequences().forEach(each -> each.stagingAreaSet(decision, it));
        }
        return now;
    }

    private static void tell(
            Decision decision, Incident incident, List<Assignment> held, List<UnitOrders> before, Act act) {
        List<Assignment> changed = new ArrayList<>();
        List<String> goingIn = new ArrayList<>();
        for (int at = 0; at < held.size(); at++) {
            UnitOrders now = UnitOrders.of(decision, incident, held.get(at));
            if (!now.equals(before.get(at))) {
                changed.add(held.get(at));
            }
            if (now.place().isEmpty() && !before.get(at).place().isEmpty()) {
                goingIn.add(held.get(at).designator());
            }
        }
        Briefings.tellAgain(decision, incident, changed, act);
        Briefings.tellToGoIn(decision, incident, goingIn);
    }

    /** A unit that was moved keeps its channel, until the incident joins it there. */
    private static void nameThoseApart(Decision decision, Incident incident, List<Assignment> held) {
        Map<String, List<String>> apart = new LinkedHashMap<>();
        for (Assignment unit : held) {
            String channel = UnitOrders.of(decision, incident, unit).channels().commandChannel();
            if (!channel.equalsIgnoreCase(incident.radioPlan().commandChannel())) {
                apart.computeIfAbsent(channel, key -> new ArrayList<>()).add(unit.designator());
            } else {
                MoveToChannel.put(decision, incident, unit, channel);
            }
        }
        apart.forEach((channel, units) ->
                decision.answer(decision.answer() + " Still on " + channel + ": " + String.join(", ", units) + "."));
    }

    private static String part(String typed, String was) {
        return typed.isEmpty() ? was : typed.equalsIgnoreCase("none") ? "" : typed;
    }
}

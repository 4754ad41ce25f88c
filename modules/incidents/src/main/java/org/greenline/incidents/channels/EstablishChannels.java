package org.greenline.incidents.channels;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.rules.RadioPractice.Act;
import org.greenline.kernel.TypedText;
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
        if (moved) {
            Assignments.on(decision, incident)
                    .forEach(assignment -> decision.edit(assignment).switchTo(""));
        }
        Act act = moved ? Act.MOVE_CHANNEL : Act.TELL_CHANNELS;
        decision.edit(it).establish(now);
        decision.log(
                incident,
                LogKind.RADIO,
                (moved ? "Moved: " : "Established: ") + plan + ".",
                RadioPractice.cite(decision.manual(), act));
        Briefings.tellEveryone(decision, it, act);
        if (!now.stagingArea().isEmpty() && !now.stagingArea().equals(was.stagingArea())) {
            decision.consequences().forEach(each -> each.stagingAreaSet(decision, it));
        }
        return now;
    }

    private static String part(String typed, String was) {
        return typed.isEmpty() ? was : typed.equalsIgnoreCase("none") ? "" : typed;
    }
}

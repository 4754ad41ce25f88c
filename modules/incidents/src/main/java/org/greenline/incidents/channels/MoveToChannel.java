package org.greenline.incidents.channels;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Moves some of an incident's units to another radio channel. */
public record MoveToChannel(
        long incident, List<String> named, @Nullable String channel) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String to = TypedText.required("channel", "The radio channel", channel, 60);
        if (to.matches("(?i)(?:incident )?# ?\\d+.*|incident \\d+")) {
            throw new BadInput(
                    "channel",
                    to
                            + " is an incident, and \"move\" only changes a unit's radio channel. To send a unit there, clear it first.");
        }
        Incident it = decision.openIncident(incident);
        Set<Long> ids = decision.unitsCalled(Assignments.FIELD, named);
        if (ids.isEmpty()) {
            throw new BadInput(Assignments.FIELD, "Name the units to move.");
        }
        List<Assignment> moving = Assignments.on(decision, incident).stream()
                .filter(held -> ids.contains(held.unitId()))
                .toList();
        if (moving.size() < ids.size()) {
            throw new Conflict("Not all of " + String.join(", ", named) + " are on incident #" + incident + ".");
        }
        moving.forEach(assignment -> put(decision, it, assignment, to));
        String names = moving.stream().map(Assignment::designator).collect(joining(", "));
        decision.log(
                incident,
                LogKind.RADIO,
                "Moved " + names + " to " + to + ".",
                RadioPractice.cite(decision.manual(), RadioPractice.Act.MOVE_CHANNEL));
        Briefings.replaceUntold(decision, it, moving);
        Briefings.tellMoved(
                decision, it, moving.stream().map(Assignment::designator).toList(), to);
        decision.answer("Moved " + names + " to radio channel " + to + ".");
        return NoResult.DONE;
    }

    /** A unit that is back on the channel that it would be on anyway follows later changes of that. */
    static void put(Decision decision, Incident incident, Assignment held, String channel) {
        String usual = UnitOrders.usualChannels(decision, incident, held).commandChannel();
        String own = channel.equalsIgnoreCase(usual) ? "" : channel;
        if (!own.equals(held.channel())) {
            decision.edit(held).switchTo(own);
        }
    }
}

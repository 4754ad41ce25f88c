package org.greenline.accountability.mayday;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.greenline.accountability.rollcall.Roll;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.tasks.MergedTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.schema.accountability.Mayday;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Keeps a mayday from being lost in a close, a merge or a note. */
@ApplicationScoped
public class MaydayConsequences implements Consequences {

    private static final Pattern MAYDAY = Pattern.compile("\\bmayday\\b", CASE_INSENSITIVE);

    @Override
    public void closing(Decision decision, Incident incident) {
        List<Mayday> standing = standingOn(decision, incident);
        if (!standing.isEmpty()) {
            String warning = "A MAYDAY stands on #%d, from %s, and closing does not end it."
                    .formatted(incident.id(), EndMayday.callers(standing));
            decision.askAlso(warning);
            decision.answer(decision.answer() + " " + warning);
        }
    }

    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        List<Mayday> standing = standingOn(decision, from);
        standing.forEach(it -> decision.edit(it).moveTo(into.id()));
        MergedTasks.carryWithTopic(decision, from, into, DeclareMayday.TOPIC);
        if (!standing.isEmpty()) {
            decision.askAlso("A MAYDAY stands on #" + from.id() + ", from " + EndMayday.callers(standing) + ".");
            decision.log(
                    into.id(),
                    LogKind.MAYDAY,
                    "A MAYDAY stands from " + EndMayday.callers(standing) + ", called on #" + from.id() + ".");
        }
    }

    /** A unit that is released drops off the next roll call, and can be sent elsewhere. */
    @Override
    public void decided(Decision decision) {
        for (StateChange.Updated change : decision.changes(StateChange.Updated.class)) {
            if (change.row() instanceof Assignment left
                    && left.crewDoubted()
                    && decision.when().equals(left.releasedAt())
                    && decision.incident(left.incidentId()).closedAt() == null) {
                String doubt = Roll.doubtAbout(decision, left.incidentId(), left.unitId());
                if (!doubt.isEmpty()) {
                    decision.askAlso(doubt + " Would take it off #" + left.incidentId() + ".");
                    decision.answer(decision.answer() + " " + doubt);
                }
            }
        }
    }

    /** The note is where radio traffic lands. It may as well speak of a mayday that is over, so it raises no alarm itself. */
    @Override
    public void noted(Decision decision, Incident incident, String note) {
        if (MAYDAY.matcher(note).find() && standingOn(decision, incident).isEmpty()) {
            String text =
                    "A note says “mayday”, and no console has been alarmed. If it is one, press Alt+C and write the unit and “mayday”.";
            Tasks.raiseUrgent(decision, incident.id(), DeclareMayday.IN_A_NOTE, text, null);
            decision.answer(decision.answer() + " " + text);
        }
    }

    private static List<Mayday> standingOn(Decision decision, Incident incident) {
        return decision.part(MaydayStore.class).standing().stream()
                .filter(it -> Objects.equals(it.incidentId(), incident.id()))
                .toList();
    }
}

package org.greenline.incidents.priorities;

import org.greenline.incidents.Call;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.intake.CallerWords;
import org.greenline.incidents.updates.HoldCall;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Overrides an incident's priority or, with no level, goes back to the manual's. */
public record SetPriority(long incident, @Nullable Integer level) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Priorities priorities = Priorities.of(decision.manual());
        Priority advised = advised(decision, it);
        int was = priorities.of(it);
        int now = level == null ? advised.level() : priorities.numbered(level).level();
        decision.answer("#" + incident + (now == was ? " is already" : " is now") + " priority " + now + ".");
        if (was == 1 && now > advised.level()) {
            decision.askFirst("Would lower #%d, %s at %s, from priority 1 to %d."
                    .formatted(incident, it.type(), it.scene().locationText(), now));
        }
        if (now != was) {
            decision.edit(it).prioritise(now, now != advised.level());
            String manuals =
                    now == advised.level() ? ", as the manual gives." : "; the manual gives " + advised.level() + ".";
            decision.log(
                    incident,
                    LogKind.PRIORITY,
                    "Priority changed from " + was + " to " + now + manuals,
                    advised.citation());
            if (now < was) {
                HoldCall.end(decision, it, "it is more urgent now");
            }
        }
        return NoResult.DONE;
    }

    /** For a new incident, with the call taker's choice if there is one. */
    public static void atOpening(Decision decision, Incident incident, Call call) {
        Priorities priorities = Priorities.of(decision.manual());
        Priority advised = priorities.ofCall(incident.type(), call.narrative());
        int level = call.priority() == null
                ? advised.level()
                : priorities.numbered(call.priority()).level();
        incident.prioritise(level, level != advised.level());
    }

    /** After a change of type. An override stands, unless the new type is more urgent still. */
    public static void retyped(Decision decision, Incident incident, int was) {
        Priority advised = advised(decision, incident);
        if (!incident.priorityOverridden()) {
            decision.edit(incident).prioritise(advised.level(), false);
            if (advised.level() < was) {
                HoldCall.end(decision, incident, "it is more urgent now");
            }
        } else {
            raise(decision, incident, advised, "its new type");
        }
    }

    /** What is learnt later can only make a call more urgent. The cause reads on from "by". */
    public static void raise(Decision decision, Incident incident, Priority to, String cause) {
        int was = Priorities.of(decision.manual()).of(incident);
        if (to.level() < was) {
            decision.edit(incident)
                    .prioritise(
                            to.level(),
                            to.level() != advised(decision, incident).level());
            decision.log(
                    incident.id(),
                    LogKind.PRIORITY,
                    "Priority raised from " + was + " to " + to.level() + " by " + cause + ".",
                    to.citation());
            HoldCall.end(decision, incident, "it is more urgent now");
        }
    }

    /** By its type, and by what its callers have said that is not struck through. */
    public static Priority advised(Snapshot at, Incident incident) {
        String words = String.join(" . ", CallerWords.of(at.rowsOn(incident.id(), IncidentCall.class)));
        return Priorities.of(at.manual()).ofCall(incident.type(), words);
    }
}

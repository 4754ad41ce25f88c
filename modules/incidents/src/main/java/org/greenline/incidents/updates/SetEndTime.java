package org.greenline.incidents.updates;

import java.time.Instant;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.incidents.nearby.EventLength;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Says when a burn, an alarm test or another tracked event ends. The time is as typed. */
public record SetEndTime(long incident, String time) implements IncidentCommand<Instant> {

    public static final String FIELD = "ends";

    @Override
    public Instant decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        if (!UsableTypes.trackingOnly(decision.manual(), it.type())) {
            throw new Conflict(
                    "#" + incident + " is " + it.type() + ". Only a tracked event, such as a burn, has an end time.");
        }
        Instant end = TypedTime.coming(FIELD, time, decision.localTime(), EventLength.LONGEST);
        String said = TypedTime.said(end, decision.localTime());
        decision.edit(it).endAt(end);
        decision.log(incident, LogKind.HOLD, "Ends at " + said + ".");
        decision.answer("#" + incident + " ends at " + said + ".");
        return end;
    }

    /** The time typed, else the manual's. Absent for a type that is dispatched, whatever was typed. */
    public static @Nullable Instant ofNewEvent(IdLookup at, EventCode type, String typed) {
        if (!UsableTypes.trackingOnly(at.manual(), type)) {
            return null;
        }
        return typed.isEmpty()
                ? EventLength.usualEnd(at.manual(), type, at.when())
                : TypedTime.coming(FIELD, typed, at.localTime(), EventLength.LONGEST);
    }

    /** A smoke check that turns out to be a burn runs from now. */
    static void retyped(Decision decision, Incident incident) {
        Instant end = ofNewEvent(decision, incident.type(), "");
        decision.edit(incident).endAt(end);
        if (end != null) {
            HoldCall.end(decision, incident, "it is only tracked now");
        }
    }
}

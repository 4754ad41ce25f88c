package org.greenline.incidents.updates;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.incidents.attention.TimerLimit;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.intake.UsableTypes;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Puts off a call that has no unit. Until its time it is offered none, and does not alarm.
 *
 * @param until as typed; blank for the manual's length
 */
public record HoldCall(
        long incident, String until, @Nullable String reason) implements IncidentCommand<Instant> {

    private static final String FIELD = "until";

    /** Also refuses a time of day that has just passed, which would mean tomorrow's. */
    private static final Duration LONGEST = Duration.ofHours(12);

    @Override
    public Instant decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        String typed = TypedText.line("reason", "The reason", reason, 300);
        String why = typed.isEmpty() ? it.holdReason() : typed;
        List<Assignment> held = Assignments.on(decision, incident);
        if (!held.isEmpty()) {
            throw new Conflict("#%d has %s, so it cannot be held. Cancel or divert first."
                    .formatted(incident, Assignments.names(Assignments.units(decision, held))));
        }
        if (UsableTypes.trackingOnly(decision.manual(), it.type())) {
            throw new Conflict(
                    "#" + incident + " is only tracked, and waits for no unit. \"ends\" gives it an end time.");
        }
        int priority = Priorities.of(decision.manual()).of(it);
        Instant back = until.isBlank()
                ? usualReturn(decision, priority)
                : TypedTime.coming(FIELD, until, decision.localTime(), LONGEST);
        String said = TypedTime.said(back, decision.localTime());
        if (priority == 1) {
            decision.askFirst("#%d, %s at %s, is priority 1. Would hold it with no unit and no alarm."
                    .formatted(incident, it.type(), it.scene().locationText()));
        }
        decision.edit(it).hold(back, why);
        Assignments.oweAgain(decision, incident);
        decision.log(incident, LogKind.HOLD, "Held until " + said + (why.isEmpty() ? "." : ": " + why));
        decision.answer("#" + incident + " is held until " + said + ".");
        return back;
    }

    /** Does nothing to a call that is not held. The cause reads on from "since". */
    public static void end(Decision decision, Incident incident, String cause) {
        if (incident.heldUntil() != null) {
            decision.edit(incident).endHold();
            decision.edit(incident).check(decision.when());
            decision.log(
                    incident.id(), LogKind.HOLD, "No longer held" + (cause.isEmpty() ? "." : ", since " + cause + "."));
        }
    }

    private static Instant usualReturn(Decision decision, int priority) {
        return TimerLimit.of(decision.manual(), TimerLimit.Timed.HELD_CALL, priority)
                .map(it -> decision.when().plus(it.rule().length()))
                .orElseThrow(() ->
                        new BadInput(FIELD, "Say when to come back to it, as in \"hold 20 min\" or \"hold 1430\"."));
    }
}

package org.greenline.escalation.commands;

import java.util.Optional;
import org.greenline.escalation.orders.LawCall;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UrgentTasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.kernel.Citation;
import org.greenline.schema.escalation.LawRequest;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Raises the alert for law enforcement, also on a closed incident, since a crew may still be there. The result is what
 * to read back.
 *
 * @param urgency absent when the words are a discreet code, not the nature
 */
public record RequestLaw(long incident, @Nullable String urgency, String words) implements IncidentCommand<String> {

    public static RequestLaw discreetly(long incident, String code) {
        return new RequestLaw(incident, null, code);
    }

    @Override
    public String decide(Decision decision) {
        LawCall call = urgency == null
                ? LawCall.discreet(decision.manual(), words)
                : LawCall.spoken(decision.manual(), urgency, words);
        raise(decision, decision.incident(incident), call);
        decision.answer(call.readBack());
        return call.readBack();
    }

    /** A key pressed twice raises one alert. */
    static void raise(Decision decision, Incident incident, LawCall call) {
        long id = incident.id();
        if (decision.rowsOn(id, LawRequest.class).stream()
                .anyMatch(it -> !it.handled() && it.wording().equals(call.wording()))) {
            return;
        }
        decision.insert(new LawRequest(id, call.wording(), call.citation(), decision.when()));
        decision.log(id, LogKind.REQUEST, call.wording(), call.citation());
        Tasks.raise(decision, id, "", call.readBack(), call.citation());
        Optional<Citation> violent = ViolentScene.inRequestForLaw(decision.manual(), call.nature());
        if (violent.isPresent()) {
            StagingTasks.violence(decision, incident, call.onAir(), violent.get());
        } else if (!call.nature().isEmpty()) {
            // The manual's words cannot cover every danger, so the crews judge for themselves.
            UrgentTasks.tellResponding(decision, incident, call.onAir(), call.citation());
        }
    }
}

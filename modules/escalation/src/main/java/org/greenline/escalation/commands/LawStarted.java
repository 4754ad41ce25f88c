package org.greenline.escalation.commands;

import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.NotFound;
import org.greenline.schema.escalation.LawRequest;
import org.greenline.schema.incidents.LogKind;

/** Records that someone has started law enforcement, which ends the alert. */
public record LawStarted(long alert) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(incident(lookup));
    }

    @Override
    public NoResult decide(Decision decision) {
        for (LawRequest request : decision.rowsOn(incident(decision), LawRequest.class)) {
            if (request.id() == alert && !request.handled()) {
                decision.edit(request).handle(decision.when());
                decision.log(
                        request.incidentId(), LogKind.REQUEST, "Started: " + request.wording(), request.citation());
            }
        }
        decision.answer("Law enforcement is logged as started.");
        return NoResult.DONE;
    }

    private long incident(IdLookup lookup) {
        return lookup.incidentOf(LawRequest.class, alert)
                .orElseThrow(() -> new NotFound("There is no alert " + alert + "."));
    }
}

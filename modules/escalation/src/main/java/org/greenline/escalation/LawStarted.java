package org.greenline.escalation;

import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.Scope;
import org.greenline.kernel.NotFound;
import org.greenline.schema.escalation.LawRequest;
import org.greenline.schema.incidents.LogKind;

/** Records that someone has started law enforcement, which ends the alert. */
public record LawStarted(long alert) implements Command<Done> {

    @Override
    public Scope scope(Directory directory) {
        return Scope.of(incident(directory));
    }

    @Override
    public Done decide(Decision decision) {
        for (LawRequest request : decision.rowsOn(incident(decision), LawRequest.class)) {
            if (request.id() == alert && !request.handled()) {
                decision.edit(request).handle(decision.when());
                decision.log(
                        request.incidentId(), LogKind.REQUEST, "Started: " + request.wording(), request.citation());
            }
        }
        decision.answer("Law enforcement is logged as started.");
        return Done.DONE;
    }

    private long incident(Directory directory) {
        return directory
                .incidentOf(LawRequest.class, alert)
                .orElseThrow(() -> new NotFound("There is no alert " + alert + "."));
    }
}

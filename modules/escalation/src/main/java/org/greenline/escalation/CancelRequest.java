package org.greenline.escalation;

import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.Scope;
import org.greenline.schema.escalation.ResourceRequest;

/** Ends a request. Units that have already gone stay assigned. */
public record CancelRequest(long request) implements Command<Done> {

    @Override
    public Scope scope(Directory directory) {
        return Scope.of(Requests.incidentOf(directory, request));
    }

    @Override
    public Done decide(Decision decision) {
        ResourceRequest it = Requests.stillOutstanding(decision, request);
        Requests.cancel(decision, it, "no longer needed");
        decision.answer("Cancelled request " + request + " on #" + it.incidentId() + ": " + it.wording() + ".");
        return Done.DONE;
    }
}

package org.greenline.escalation.commands;

import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.schema.escalation.ResourceRequest;

/** Ends a request. Units that have already gone stay assigned. */
public record CancelRequest(long request) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(RequestSteps.incidentOf(lookup, request));
    }

    @Override
    public NoResult decide(Decision decision) {
        ResourceRequest it = RequestSteps.stillOutstanding(decision, request);
        decision.answer("Cancelled request " + request + " on #" + it.incidentId() + ": " + it.wording() + ".");
        RequestSteps.cancel(decision, it, "no longer needed");
        return NoResult.DONE;
    }
}

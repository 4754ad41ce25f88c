package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;

/** Changes nothing. It only finds out whether there is such an incident. */
public record ShowIncident(long incident) implements Command<Long> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.NONE;
    }

    @Override
    public Long decide(Decision decision) {
        return decision.incident(incident).id();
    }
}

package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Scope;

/** Changes nothing. It only finds out whether there is such an incident. */
public record ShowIncident(long incident) implements Command<Long> {

    @Override
    public Scope scope(Directory directory) {
        return Scope.NONE;
    }

    @Override
    public Long decide(Decision decision) {
        return decision.incident(incident).id();
    }
}

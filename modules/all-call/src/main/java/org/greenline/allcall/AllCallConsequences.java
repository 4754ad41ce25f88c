package org.greenline.allcall;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Incident;

/** An all-call ends with its incident, and its staging event with it. */
@ApplicationScoped
public class AllCallConsequences implements Consequences {

    @Override
    public Set<Long> closedWith(Directory directory, long incident) {
        return directory.part(AllCallFiles.class).stagingEventsOf(incident);
    }

    @Override
    public void closing(Decision decision, Incident incident) {
        decision.rowsOn(incident.id(), AllCall.class).stream()
                .filter(AllCall::standing)
                .forEach(call -> StandDown.standDown(new Callout(decision, call), "The incident is closed.", false));
    }
}

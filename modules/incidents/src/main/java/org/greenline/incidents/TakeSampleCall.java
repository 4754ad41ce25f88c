package org.greenline.incidents;

import java.util.Set;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Scope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.intake.TakeCall;
import org.greenline.incidents.intake.Triage;

/** Takes a call and marks its incident as a sample in one decision, so that even the first page is known for one. */
public record TakeSampleCall(TakeCall call) implements Command<Long> {
    /** Never joins an open incident, which may be someone's own. */
    public static TakeSampleCall asAdvised(Directory at, Call call) {
        Triage advised = Triage.of(at, call);
        Triage apart = new Triage(call, advised.location(), advised.fireSeason(), advised.advice(), null);
        return new TakeSampleCall(new TakeCall(apart, Turnout.asRecommended(), null));
    }

    @Override
    public Scope scope(Directory directory) {
        return call.scope(directory);
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return call.units(snapshot);
    }

    @Override
    public Long decide(Decision decision) {
        long id = call.decide(decision);
        decision.edit(decision.incident(id)).markAsSample();
        return id;
    }
}

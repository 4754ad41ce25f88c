package org.greenline.incidents.intake;

import java.util.Set;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;

/** Takes a call and marks its incident as a sample in one decision, so that even the first page is known for one. */
public record TakeSampleCall(TakeCall call) implements Command<Long> {
    /** Never joins an open incident, which may be someone's own. */
    public static TakeSampleCall asAdvised(IdLookup at, Call call) {
        CallAdvice advised = CallAdvice.of(at, call);
        CallAdvice apart = new CallAdvice(call, advised.location(), advised.fireSeason(), advised.advice(), null);
        return new TakeSampleCall(new TakeCall(apart, Turnout.asRecommended(), null));
    }

    @Override
    public LockScope scope(IdLookup lookup) {
        return call.scope(lookup);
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

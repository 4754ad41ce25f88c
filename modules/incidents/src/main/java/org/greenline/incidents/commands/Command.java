package org.greenline.incidents.commands;

import java.util.Collection;
import java.util.List;

/**
 * An act of dispatch, whether it came from a line, a form or a route. It holds only what was asked.
 *
 * @param <R> what its caller needs to know of the outcome
 */
public interface Command<R> {

    /** The incidents that it may change. Asked before any lock is held. */
    LockScope scope(IdLookup lookup);

    /** The units that it may change or choose among. Asked once its incidents are locked. */
    default Collection<Long> units(Snapshot snapshot) {
        return List.of();
    }

    /** Adds its changes to the decision, or throws a refusal. It reads nothing but the decision, and stores nothing. */
    R decide(Decision decision);
}

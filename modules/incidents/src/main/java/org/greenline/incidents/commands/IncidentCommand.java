package org.greenline.incidents.commands;

/** A command that locks the one incident that it names. */
public interface IncidentCommand<R> extends Command<R> {

    long incident();

    @Override
    default LockScope scope(IdLookup lookup) {
        return LockScope.of(incident());
    }
}

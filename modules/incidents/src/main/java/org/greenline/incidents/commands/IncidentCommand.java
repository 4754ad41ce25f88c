package org.greenline.incidents.commands;

/** A command that locks the one incident that it names. */
public interface IncidentCommand<R> extends Command<R> {

    long incident();

    @Override
    default Scope scope(Directory directory) {
        return Scope.of(incident());
    }
}

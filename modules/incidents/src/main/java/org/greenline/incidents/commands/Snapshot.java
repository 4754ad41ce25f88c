package org.greenline.incidents.commands;

import java.util.Collection;
import java.util.List;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.incidents.LogEntry;

/** The centre as a command finds it. What the command has locked stays true until it commits. */
public interface Snapshot extends IdLookup {

    /** The command's scope, which need not be looked up again once it is locked. */
    default LockScope scopeOf(Command<?> command) {
        return command.scope(this);
    }

    /** Open or closed. */
    Incident incident(long id);

    /** Oldest first. */
    <T extends IncidentRow> List<T> rowsOn(long incident, Class<T> type);

    /** Oldest first. */
    List<LogEntry> log(long incident);

    /** The latest few lines about this unit alone that are on no incident, oldest first. */
    List<LogEntry> linesAwayFromIncidents(long unit);

    /** The assignments that hold these units now. */
    List<Assignment> holding(Collection<Long> units);

    /** Every unit that is not retired. */
    List<UnitView> fleet();

    /** Retired or not, in the order asked. */
    List<UnitView> units(Collection<Long> ids);
}

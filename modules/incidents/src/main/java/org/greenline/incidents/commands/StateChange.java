package org.greenline.incidents.commands;

import java.util.List;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.resources.UnitStatus;

/** One thing that a decision changes. */
public sealed interface StateChange {

    record Inserted(StoredRow row) implements StateChange {}

    /** The row is the decision's copy, as it is to be. */
    record Updated(StoredRow row) implements StateChange {}

    /** Stored in one statement, so they get no ids. */
    record Assigned(List<Assignment> assignments) implements StateChange {}

    /** The units are as they were just before. */
    record StatusSet(List<UnitView> units, UnitStatus to) implements StateChange {}

    record Logged(LogEntry entry) implements StateChange {}

    /** A CDI event, fired once the rows are stored. */
    record Published(Object event) implements StateChange {}
}

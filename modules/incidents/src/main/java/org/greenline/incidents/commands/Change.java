package org.greenline.incidents.commands;

import java.util.List;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.resources.UnitStatus;

/** One thing that a decision changes. */
public sealed interface Change {

    record Inserted(StoredRow row) implements Change {}

    /** The row is the decision's copy, as it is to be. */
    record Updated(StoredRow row) implements Change {}

    /** Stored in one statement, so they get no ids. */
    record Assigned(List<Assignment> assignments) implements Change {}

    /** The units are as they were just before. */
    record StatusSet(List<UnitView> units, UnitStatus to) implements Change {}

    record Logged(LogEntry entry) implements Change {}

    /** A CDI event, fired once the rows are stored. */
    record Published(Object event) implements Change {}
}

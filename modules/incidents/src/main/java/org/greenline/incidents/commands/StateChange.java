package org.greenline.incidents.commands;

import java.time.Instant;
import java.util.List;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.StoredRow;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** One thing that a decision changes. */
public sealed interface StateChange {

    record Inserted(StoredRow row) implements StateChange {}

    /** The row is the decision's copy, as it is to be. */
    record Updated(StoredRow row) implements StateChange {}

    /** Stored in one statement, so they get no ids. */
    record Assigned(List<Assignment> assignments) implements StateChange {}

    /**
     * A new status for some units.
     *
     * @param units as they were just before
     * @param since when it began, if that was not now
     * @param outage absent to keep each unit's last
     * @param correction whether it mends the record, and so need not follow from the present status
     */
    record StatusSet(
            List<UnitView> units,
            UnitStatus to,
            @Nullable Instant since,
            @Nullable Outage outage,
            boolean correction) implements StateChange {}

    record Logged(LogEntry entry) implements StateChange {}

    /** A CDI event, fired once the rows are stored. */
    record Published(Object event) implements StateChange {}
}

package org.greenline.paging;

import java.util.List;
import java.util.Optional;
import org.greenline.schema.incidents.Assignment;

/** What paging needs to know of all-calls, whose module comes later. */
public interface AllCallAssignments {

    /** Those of every unit that the all-call has asked for, released or not. */
    List<Assignment> of(String reference);

    /** The all-call that asked for this one, if it still stands and the unit did not decline. */
    Optional<PageSeries> standingAllCallOf(Assignment assignment);
}

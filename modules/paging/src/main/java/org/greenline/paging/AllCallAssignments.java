package org.greenline.paging;

import java.util.List;
import java.util.Map;
import org.greenline.schema.incidents.Assignment;

/** What paging needs to know of all-calls, whose module comes later. */
public interface AllCallAssignments {

    /** Those of every unit that the all-call has asked for, released or not. */
    List<Assignment> of(String reference);

    /** By assignment's id, the all-call that asked for each, if it still stands and the unit did not decline. */
    Map<Long, PageSeries> standingAllCallsOf(List<Assignment> assignments);
}

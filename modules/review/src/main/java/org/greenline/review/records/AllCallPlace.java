package org.greenline.review.records;

import java.time.Instant;
import java.util.List;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.incidents.Assignment;

/**
 * A unit's place on an all-call.
 *
 * @param assignments oldest first: one from the request, and one more for each move to or from a staging event
 */
public record AllCallPlace(AllCall call, AllCallSlot slot, List<Assignment> assignments) {
    Instant requestedAt() {
        return assignments.get(0).dispatchedAt();
    }

    /** Empty until it is assigned to some work by name. */
    String work() {
        return slot.declined() ? "" : slot.remark();
    }
}

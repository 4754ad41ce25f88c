package org.greenline.incidents;

import java.util.List;
import org.greenline.resources.UnitView;

/**
 * Fired in the transaction of a dispatch, under the incident's lock.
 *
 * @param occasion the request or its team; otherwise how the run card says to respond, which may be empty
 * @param hazards what is known of the place
 */
public record UnitsDispatched(long incident, List<UnitView> units, Cause cause, String occasion, List<String> hazards) {
    public enum Cause {
        /** The run card or the dispatcher's choice, as the call is taken. */
        OPENING,
        /** The same, on an incident that was open already. */
        LATER,
        /** A request from the field. */
        REQUEST,
        /** A diversion, a swap, a merge or an undone release, which the occasion explains. */
        REASSIGNED
    }
}

package org.greenline.incidents.attention;

import java.time.Instant;
import java.util.List;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * A timer that has run out.
 *
 * @param incident absent for a unit that is out of service
 * @param units the designators that it is about; none for a call's own timer
 * @param sample whether its incident is made up
 */
public record Overdue(
        @Nullable Long incident,
        Alarm kind,
        List<String> units,
        Instant dueAt,
        String text,
        @Nullable Citation citation,
        boolean sample,
        List<Remedy> actions) {

    /** Most pressing first. */
    public enum Alarm {
        ROLL_CALL_UNANSWERED,
        WAITING_CALL,
        NO_EN_ROUTE,
        HOLD_ENDED,
        ROLL_CALL_DUE,
        LONG_EN_ROUTE,
        AID_ORDER,
        WELFARE_CHECK,
        EVENT_ENDED,
        RETURN_TO_SERVICE
    }

    /** A button, and the typed line that it stands for. */
    public record Remedy(String label, String command) {}
}

package org.greenline.escalation.orders;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.RadioPlan;
import org.jspecify.annotations.Nullable;

/**
 * As much of an incident as a request depends on.
 *
 * @param firstAlarm the units that count towards the run card, released or not
 * @param firstDispatch read only for an alarm
 */
public record RequestContext(
        EventCode type,
        int alarmLevel,
        @Nullable String agency,
        List<UnitView> firstAlarm,
        String scene,
        ZonedDateTime now,
        RadioPlan plan,
        Supplier<FirstDispatch> firstDispatch) {

    /** For an incident with no channels or staging area, whose alarms are those of its run card. */
    public RequestContext(
            EventCode type,
            int alarmLevel,
            @Nullable String agency,
            List<UnitView> firstAlarm,
            String scene,
            ZonedDateTime now) {
        this(type, alarmLevel, agency, firstAlarm, scene, now, RadioPlan.NONE, () -> FirstDispatch.NONE);
    }
}

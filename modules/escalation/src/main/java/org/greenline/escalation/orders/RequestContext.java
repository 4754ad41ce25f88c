package org.greenline.escalation.orders;

import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * As much of an incident as a request depends on.
 *
 * @param firstAlarm the units that count towards the run card, released or not
 * @param meetingPlace where a team reports unless it is told otherwise: the staging area, else the scene
 */
public record RequestContext(
        EventCode type,
        int alarmLevel,
        @Nullable String agency,
        List<UnitView> firstAlarm,
        String meetingPlace,
        ZonedDateTime now) {}

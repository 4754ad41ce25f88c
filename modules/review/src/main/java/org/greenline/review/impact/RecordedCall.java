package org.greenline.review.impact;

import java.util.Map;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * The call that opened an incident.
 *
 * @param manual the one in force at the time
 * @param advised its first advice
 * @param type what the incident is now, or was at its close
 * @param agency whose area it was in
 */
record RecordedCall(
        long incident,
        String narrative,
        Map<String, String> answers,
        boolean fireSeason,
        Manual manual,
        @Nullable EventCode advised,
        EventCode type,
        @Nullable String agency) {}

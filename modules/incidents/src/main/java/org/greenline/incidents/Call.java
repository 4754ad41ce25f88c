package org.greenline.incidents;

import java.time.Instant;
import java.util.Map;
import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * A call as the call taker has it so far.
 *
 * @param answers the option chosen for each question of the advice
 * @param eventType the call taker's own choice; blank accepts the advice
 * @param answeredAt when the call taker began on it; absent when that was not timed
 */
public record Call(
        String narrative,
        Whereabouts whereabouts,
        Map<String, String> answers,
        String eventType,
        @Nullable Instant answeredAt) {

    public static Call of(
            @Nullable String narrative,
            Whereabouts whereabouts,
            Map<String, String> answers,
            @Nullable String eventType) {
        return new Call(
                TypedText.lines("narrative", "The narrative", narrative, 4000),
                whereabouts,
                Map.copyOf(answers),
                TypedText.line("eventType", "Event type", eventType, 100),
                null);
    }

    public Call answered(@Nullable Instant at) {
        return new Call(narrative, whereabouts, answers, eventType, at);
    }
}

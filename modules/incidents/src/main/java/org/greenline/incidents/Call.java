package org.greenline.incidents;

import java.time.Instant;
import java.util.Map;
import org.greenline.incidents.updates.SetEndTime;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.ReportingParty;
import org.jspecify.annotations.Nullable;

/**
 * A call as the call taker has it so far.
 *
 * @param answers the option chosen for each question of the advice
 * @param eventType the call taker's own choice; blank accepts the advice
 * @param answeredAt when the call taker began on it; absent when that was not timed
 * @param priority the call taker's own choice; absent accepts the manual's
 * @param ends when a burn or the like ends, as typed; blank accepts the manual's length
 */
public record Call(
        String narrative,
        Whereabouts whereabouts,
        Map<String, String> answers,
        String eventType,
        @Nullable Instant answeredAt,
        ReportingParty caller,
        @Nullable Integer priority,
        String ends) {

    public Call(
            String narrative,
            Whereabouts whereabouts,
            Map<String, String> answers,
            String eventType,
            @Nullable Instant answeredAt) {
        this(narrative, whereabouts, answers, eventType, answeredAt, ReportingParty.UNKNOWN, null, "");
    }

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
        return new Call(narrative, whereabouts, answers, eventType, at, caller, priority, ends);
    }

    public Call from(ReportingParty party) {
        return new Call(narrative, whereabouts, answers, eventType, answeredAt, party, priority, ends);
    }

    public Call withPriority(@Nullable Integer level) {
        return new Call(narrative, whereabouts, answers, eventType, answeredAt, caller, level, ends);
    }

    public Call ending(@Nullable String typed) {
        return new Call(
                narrative,
                whereabouts,
                answers,
                eventType,
                answeredAt,
                caller,
                priority,
                TypedText.line(SetEndTime.FIELD, "The end time", typed, 60));
    }
}

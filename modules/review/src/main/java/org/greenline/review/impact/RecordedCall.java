package org.greenline.review.impact;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.allcall.PastAllCall;
import org.greenline.escalation.PastRequest;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * The call that opened an incident, and what followed from it.
 *
 * @param narrative empty if it is struck through
 * @param manual the one in force at the time
 * @param advised its first advice
 * @param opened the type that the incident opened as
 * @param retypings oldest first
 * @param agency whose area it was in
 */
record RecordedCall(
        long incident,
        String narrative,
        Map<String, String> answers,
        boolean fireSeason,
        Manual manual,
        @Nullable EventCode advised,
        EventCode opened,
        List<Retyping> retypings,
        @Nullable String agency,
        List<PastRequest> requests,
        List<PastAllCall> allCalls) {
    record Retyping(Instant at, EventCode from, EventCode to) {
        /** From the log's "Changed from HC to HAZMAT." */
        static Retyping logged(Instant at, String wording) {
            String[] codes = wording.substring("Changed from ".length(), wording.length() - 1)
                    .split(" to ", 2);
            return new Retyping(at, new EventCode(codes[0]), new EventCode(codes[1]));
        }
    }

    Stream<EventCode> laterTypes() {
        return retypings.stream().map(Retyping::to).distinct();
    }

    /** The type just before the instant, had the incident opened as {@code first}. */
    EventCode typeBefore(Instant instant, EventCode first) {
        return retypings.stream()
                .filter(it -> it.at().isBefore(instant))
                .map(Retyping::to)
                .reduce(first, (earlier, later) -> later);
    }
}

package org.greenline.review.examples;

import java.io.Serializable;
import java.time.Instant;
import org.greenline.guidelines.Manual;

/**
 * A call that a dispatcher opened as another type than the advice, with the caller's details taken out of its words.
 *
 * @param advised empty if nothing was
 * @param today what the manual in force advises for it; empty if nothing
 */
public record OverriddenCall(
        long incident,
        Instant takenAt,
        CallerDetails words,
        boolean fireSeason,
        String advised,
        String chosen,
        String today)
        implements Serializable {

    static OverriddenCall of(OpeningCall call, Manual inForce) {
        return new OverriddenCall(
                call.incident(),
                call.takenAt(),
                call.withoutCaller(inForce),
                call.fireSeason(),
                call.advised(),
                call.chosen(),
                call.adviceBy().apply(inForce));
    }

    public boolean rightToday() {
        return today.equals(chosen);
    }
}

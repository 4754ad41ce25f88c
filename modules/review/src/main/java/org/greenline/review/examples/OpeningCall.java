package org.greenline.review.examples;

import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.greenline.eventtypes.AdviceReplay;
import org.greenline.eventtypes.Advisor;
import org.greenline.guidelines.Manual;

/**
 * The call that opened an incident, in the caller's own words.
 *
 * @param advised empty if nothing was
 * @param chosen the type that the incident opened as
 */
record OpeningCall(
        long incident,
        Instant takenAt,
        String narrative,
        String location,
        Map<String, String> answers,
        boolean fireSeason,
        String advised,
        String chosen) {

    /** The first advice of any manual, or empty. */
    Function<Manual, String> adviceBy() {
        return AdviceReplay.call(narrative, answers, fireSeason)
                .andThen(first -> first.map(it -> it.rule().text()).orElse(""));
    }

    CallerDetails withoutCaller(Manual manual) {
        return CallerDetails.takenFrom(narrative, location, Advisor.of(manual).unknownWords(narrative));
    }
}

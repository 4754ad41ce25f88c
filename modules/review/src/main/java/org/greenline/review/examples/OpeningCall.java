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
 * @param callerName empty if it is not known
 * @param advised empty if nothing was
 * @param chosen the type that the incident opened as
 */
record OpeningCall(
        long incident,
        Instant takenAt,
        String narrative,
        String location,
        String callerName,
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
        // Each part goes wherever it stands, so the name is found in small letters too.
        String known = location + "," + callerName.replace(' ', ',');
        return CallerDetails.takenFrom(narrative, known, Advisor.of(manual).unknownWords(narrative));
    }
}

package org.greenline.eventtypes;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.StarterManual;

/** Puts calls to the starter manual. */
final class Calls {
    private static final ManualHistory HISTORY = StarterManual.history();

    static final Manual TODAY = HISTORY.latest();
    static final Manual IN_2015 = HISTORY.asOf(Instant.parse("2015-06-01T00:00:00Z"));

    private Calls() {}

    static Advice inSeason(String text) {
        return Advisor.of(TODAY).advise(text, Map.of(), true);
    }

    static Advice offSeason(String text) {
        return Advisor.of(TODAY).advise(text, Map.of(), false);
    }

    static Advice answered(String text, String question, String option) {
        return Advisor.of(TODAY).advise(text, Map.of(question, option), true);
    }

    static List<String> codes(Advice advice) {
        return advice.candidates().stream().map(it -> it.code().text()).toList();
    }

    /** The leading type, or "NONE". */
    static String first(Advice advice) {
        return codes(advice).stream().findFirst().orElse("NONE");
    }

    static String first(String text) {
        return first(inSeason(text));
    }

    static String cautions(Advice advice) {
        return String.join(" ", advice.cautions().stream().map(Caution::text).toList());
    }
}

package org.greenline.incidents.reports;

import java.util.Map;
import java.util.Optional;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;

/** The later module that keeps the running count of patients, which reports add to and start from. */
public interface CountRecorder extends Consequences {
    static Optional<CountRecorder> in(IdLookup lookup) {
        return lookup.consequences().stream()
                .filter(CountRecorder.class::isInstance)
                .map(CountRecorder.class::cast)
                .findFirst();
    }

    /** The running count as answers to the form, by label. They replace what earlier reports said. */
    Map<String, String> answers(Snapshot at, long incident, ReportForm form);

    /**
     * Takes the numbers from what is new in a report.
     *
     * @param place the report's place among the incident's, from 0
     * @return why the numbers may be wrong, as when they lower the count or do not add up; or empty
     */
    String counted(Decision decision, long incident, int place, FilledReport news);

    void struck(Decision decision, long incident, int place);
}

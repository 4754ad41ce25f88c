package org.greenline.incidents;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.reports.ReportState;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.RadioPlan;
import org.jspecify.annotations.Nullable;

/**
 * An incident as it stands.
 *
 * @param narrative the first caller's words that are not struck through
 * @param units those now assigned, in the order of their dispatch
 * @param tasks those not yet ticked off, the urgent ones first
 * @param revisions the revision of each document that was in force when it opened
 * @param laterWords what further callers have said that is new
 * @param advisedUpgrade the graver type that their words call for, until it is taken or turned down
 * @param sample whether it is made up, in which case nobody is paged for it
 */
public record IncidentView(
        long id,
        EventCode eventType,
        String typeName,
        Citation citation,
        boolean trackingOnly,
        int alarmLevel,
        Location location,
        String narrative,
        int calls,
        Instant openedAt,
        String openedBy,
        @Nullable Instant closedAt,
        String disposition,
        List<UnitView> units,
        List<Task> tasks,
        Recommendation recommendation,
        Map<String, Integer> revisions,
        String command,
        RadioPlan radioPlan,
        ReportState report,
        Map<Long, Posting> postings,
        List<String> laterWords,
        @Nullable EventCode advisedUpgrade,
        boolean sample) {

    /** A unit's team, and its channel where that is not the incident's. Each is empty when there is none. */
    public record Posting(String team, String channel) {}

    public Posting postingOf(UnitView unit) {
        return postings.getOrDefault(unit.id(), new Posting("", ""));
    }

    public record Task(long id, String text, @Nullable Citation citation, boolean urgent) {}

    public boolean open() {
        return closedAt == null;
    }

    public IncidentView with(List<UnitView> assigned, Recommendation balance) {
        return new IncidentView(
                id,
                eventType,
                typeName,
                citation,
                trackingOnly,
                alarmLevel,
                location,
                narrative,
                calls,
                openedAt,
                openedBy,
                closedAt,
                disposition,
                assigned,
                tasks,
                balance,
                revisions,
                command,
                radioPlan,
                report,
                postings,
                laterWords,
                advisedUpgrade,
                sample);
    }
}

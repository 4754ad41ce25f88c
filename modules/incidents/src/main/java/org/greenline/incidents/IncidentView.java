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
import org.greenline.schema.incidents.ReportingParty;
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
 * @param priority 1 is the most urgent
 * @param callers those whose name or number is known, the first caller first
 * @param heldUntil stays after that time, until the call is dealt with
 * @param endsAt of a burn or the like
 * @param commandGivenUpBy the unit that had command and left, while nobody has it; else empty
 * @param controlChannel empty when the manual has none
 * @param name what command calls it; empty for none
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
        boolean sample,
        IncidentState state,
        int priority,
        boolean priorityOverridden,
        List<ReportingParty> callers,
        @Nullable Instant heldUntil,
        String holdReason,
        @Nullable Instant endsAt,
        @Nullable Long mergedInto,
        String commandGivenUpBy,
        String controlChannel,
        String name) {

    /**
     * A unit's team, its channel where that is not the incident's, where it takes its patient, and its division or group.
     * Each may be empty.
     */
    public record Posting(String team, String channel, String destination, String division) {
        public static final Posting NONE = new Posting("", "", "", "");
    }

    public Posting postingOf(UnitView unit) {
        return postings.getOrDefault(unit.id(), Posting.NONE);
    }

    public record Task(long id, String text, @Nullable Citation citation, boolean urgent) {}

    public boolean open() {
        return closedAt == null;
    }

    /** The first whose name or number is known. */
    public @Nullable ReportingParty caller() {
        return callers.isEmpty() ? null : callers.get(0);
    }

    /** A hold and an event each end by the clock alone. */
    public IncidentState stateAt(Instant now) {
        if (!open() || !postings.isEmpty()) {
            return state;
        }
        if (endsAt != null) {
            return endsAt.isAfter(now) ? IncidentState.ACTIVE : IncidentState.FINISHED;
        }
        return heldUntil == null ? state : heldUntil.isAfter(now) ? IncidentState.HELD : IncidentState.WAITING;
    }

    public IncidentView with(List<UnitView> assigned, Recommendation balance) {
        return with(assigned, balance, state);
    }

    public IncidentView with(List<UnitView> assigned, Recommendation balance, IncidentState now) {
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
                sample,
                now,
                priority,
                priorityOverridden,
                callers,
                heldUntil,
                holdReason,
                endsAt,
                mergedInto,
                commandGivenUpBy,
                controlChannel,
                name);
    }
}

package org.greenline.review.statistics;

import java.time.LocalDate;
import java.util.List;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * The incidents opened in a period.
 *
 * @param samples how many of them are sample data
 * @param byType commonest first
 * @param byHour 24 counts, from midnight in the centre's zone
 * @param overrides most often overridden first
 * @param filter what they were narrowed to, as codes
 * @param responses how many times a unit was sent to them
 * @param unitHours the time within the period that units spent on any incident
 */
public record Statistics(
        int incidents,
        int samples,
        List<TypeCount> byType,
        List<Integer> byHour,
        Processing processing,
        List<Reports> reports,
        List<Overrides> overrides,
        StatisticsFilter filter,
        int responses,
        double unitHours,
        Times turnout,
        Times travel,
        Times response,
        List<Breakdown> timesByAgency,
        List<Breakdown> timesByType,
        List<Breakdown> timesByPriority) {

    Breakdown total() {
        return new Breakdown("", "", incidents, responses, unitHours, turnout, travel, response);
    }

    /**
     * In seconds. A turnout is a unit's, and the others are an incident's, by its first unit on scene.
     *
     * @param leftOut the responses or incidents that have no such time
     */
    public record Times(
            @Nullable Long median, @Nullable Long p90, int counted, int leftOut, int target, int withinTarget) {}

    /** The figures of one agency's units, one event type or one priority. Visiting units have an empty code. */
    public record Breakdown(
            String code,
            String name,
            int incidents,
            int responses,
            double unitHours,
            Times turnout,
            Times travel,
            Times response) {}

    public record TypeCount(String eventType, int incidents) {}

    /**
     * From answering a call to the first dispatch.
     *
     * @param timed the incidents of which both times are known
     * @param untimed those that had a dispatch, but whose call was not timed
     * @param trend by day; in a long period, by as many days as keep it to 31 steps
     */
    public record Processing(
            int targetSeconds,
            int timed,
            int untimed,
            int withinTarget,
            @Nullable Long p90Seconds,
            List<Step> trend,
            @Nullable Long medianSeconds) {}

    public record Step(LocalDate from, int timed, @Nullable Long p90Seconds) {}

    /** The median is of the time from the first arrival to the first report. */
    public record Reports(
            Duty duty, int due, int made, @Nullable Long medianSeconds) {}

    /** Of the incidents on which a clause gave the type or the units, those on which the dispatcher did otherwise. */
    public record Overrides(Citation clause, String heading, long advised, long overridden) {}
}

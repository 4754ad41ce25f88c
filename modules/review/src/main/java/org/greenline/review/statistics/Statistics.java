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
 */
public record Statistics(
        int incidents,
        int samples,
        List<TypeCount> byType,
        List<Integer> byHour,
        Processing processing,
        List<Reports> reports,
        List<Overrides> overrides) {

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
            List<Step> trend) {}

    public record Step(LocalDate from, int timed, @Nullable Long p90Seconds) {}

    /** The median is of the time from the first arrival to the first report. */
    public record Reports(
            Duty duty, int due, int made, @Nullable Long medianSeconds) {}

    /** Of the incidents on which a clause gave the type or the units, those on which the dispatcher did otherwise. */
    public record Overrides(Citation clause, String heading, long advised, long overridden) {}
}

package org.greenline.incidents.reports;

import java.time.Instant;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * Where an incident stands with its report on conditions.
 *
 * @param dueSince absent unless a report is owed now
 * @param made whether one has been made on the form of the present type
 */
public record ReportState(
        Duty duty, @Nullable Citation citation, @Nullable Instant dueSince, boolean made) {}

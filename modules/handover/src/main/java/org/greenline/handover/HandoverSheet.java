package org.greenline.handover;

import java.time.Instant;
import java.util.List;
import org.greenline.incidents.LogLine;
import org.jspecify.annotations.Nullable;

/**
 * What the one who takes over reads.
 *
 * @param seen to send back with the acknowledgement, which is then refused if there is news
 * @param last absent until the first acknowledgement
 * @param loggedSince the centre log since the reader last took over, newest first
 */
public record HandoverSheet(
        Instant at,
        ShiftState standing,
        String seen,
        @Nullable HandoverView last,
        List<LogLine> loggedSince) {}

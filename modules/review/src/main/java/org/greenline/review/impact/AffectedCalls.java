package org.greenline.review.impact;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.greenline.review.impact.Impact.Change;

/**
 * One page of the calls that a preview found to differ, newest first.
 *
 * @param total how many there are on all pages
 */
public record AffectedCalls(int total, List<Row> rows) {
    public static final int LARGEST_PAGE = 200;

    /** A call, with all of its differences. */
    public record Row(long incident, Instant openedAt, String narrative, List<Change> changes)
            implements Serializable {}
}

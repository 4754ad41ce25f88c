package org.greenline.handover;

import java.time.Instant;
import java.util.List;
import org.greenline.schema.handover.ShiftHandover;

/**
 * An acknowledged handover.
 *
 * @param stood a line for each thing that stood then
 */
public record HandoverView(Instant at, String by, String summary, List<String> stood) {
    public static HandoverView of(ShiftHandover it) {
        return new HandoverView(it.acknowledgedAt(), it.acknowledgedBy(), it.summary(), it.stood());
    }
}

package org.greenline.allcall.muster;

import java.time.Instant;
import org.greenline.schema.allcall.ReleaseReason;

/**
 * How a unit left an all-call.
 *
 * @param by empty if that was not kept
 * @param worked whether it had reached its work
 */
public record Release(ReleaseReason reason, String by, Instant at, boolean worked) {

    /** Whether it did what it was asked for, so that nothing need replace it. */
    boolean finished() {
        return worked && (reason == ReleaseReason.RELEASED || reason == ReleaseReason.STOOD_DOWN);
    }
}

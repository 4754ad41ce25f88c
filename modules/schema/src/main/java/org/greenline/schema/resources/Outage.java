package org.greenline.schema.resources;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Why a unit is out of service, and when it should be back. Either may be unknown. */
public record Outage(String reason, @Nullable Instant expectedBack) implements Serializable {

    public static final Outage UNEXPLAINED = new Outage("", null);

    /** What a unit in this status shows of it: nothing, unless it is out of service and something is known. */
    public @Nullable Outage shownFor(UnitStatus status) {
        return status == UnitStatus.OUT_OF_SERVICE && !equals(UNEXPLAINED) ? this : null;
    }
}

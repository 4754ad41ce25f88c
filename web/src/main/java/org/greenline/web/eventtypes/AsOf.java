package org.greenline.web.eventtypes;

import java.time.Clock;
import java.time.Instant;
import org.greenline.kernel.CentreTime;
import org.jspecify.annotations.Nullable;

/** The optional {@code asOf} of a request. */
final class AsOf {
    private AsOf() {}

    static @Nullable Instant read(@Nullable String text, Clock clock) {
        return text == null || text.isBlank() ? null : CentreTime.moment("asOf", text, clock.getZone());
    }
}

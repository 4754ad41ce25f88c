package org.greenline.access;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How long a sign-in and its traces last. */
public final class SignInLifetimes {
    /** A twelve-hour shift in which the console is never touched, and a late relief. */
    static final Duration IDLE_SESSION = Duration.ofHours(14);

    public static final Duration SESSION = Duration.ofDays(3);
    public static final Duration KNOWN_BROWSER = Duration.ofDays(180);
    public static final Duration RECEIPT = Duration.ofDays(1);

    private SignInLifetimes() {}

    public static boolean isSessionValid(Instant started, Instant lastUsed, Instant now) {
        return now.isBefore(lastUsed.plus(IDLE_SESSION)) && now.isBefore(started.plus(SESSION));
    }

    /** Noting a use once a minute keeps nearly every request free of a write. */
    public static boolean useIsWorthNoting(@Nullable Instant lastNoted, Instant now) {
        return lastNoted == null || now.isAfter(lastNoted.plusSeconds(60));
    }
}

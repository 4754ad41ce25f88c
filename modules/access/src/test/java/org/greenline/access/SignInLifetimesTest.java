package org.greenline.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SignInLifetimesTest {
    private static final Instant START = Instant.parse("2026-01-01T03:00:00Z");

    @Test
    void anUntouchedConsoleStaysSignedInThroughAShiftButNotADay() {
        assertThat(SignInLifetimes.isSessionValid(START, START, hour(13))).isTrue();
        assertThat(SignInLifetimes.isSessionValid(START, START, hour(14))).isFalse();
    }

    @Test
    void aConsoleInConstantUseIsSignedOutAfterThreeDays() {
        assertThat(SignInLifetimes.isSessionValid(START, hour(70), hour(71))).isTrue();
        assertThat(SignInLifetimes.isSessionValid(START, hour(71), hour(72))).isFalse();
    }

    private static Instant hour(int hours) {
        return START.plus(Duration.ofHours(hours));
    }
}

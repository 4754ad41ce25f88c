package org.greenline.access.passwords;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.greenline.access.passwords.SignInThrottle.Source;
import org.greenline.schema.access.FailedSignIn;
import org.junit.jupiter.api.Test;

class SignInThrottleTest {
    private static final Source OUTSIDER = new Source("night", "203.0.113.9", "");
    private static final Source NEW_CONSOLE = new Source("night", "192.0.2.1", "");
    private static final Source USUAL_CONSOLE = new Source("night", "192.0.2.1", "console-1");

    private final List<FailedSignIn> failures = new ArrayList<>();
    private Instant now = Instant.parse("2026-01-01T03:00:00Z");

    @Test
    void theFifthFailureInAMinuteBringsAWaitThatRunsOut() {
        guess(OUTSIDER, 4);
        assertThat(waitFor(OUTSIDER)).isZero();
        guess(OUTSIDER, 1);
        assertThat(waitFor(OUTSIDER)).isEqualTo(Duration.ofMinutes(1));
        now = now.plusSeconds(60);
        assertThat(waitFor(OUTSIDER)).isZero();
    }

    @Test
    void oneTirelessAddressGetsTwentyGuessesAnHourAndHoldsUpNobodyElse() {
        for (int second = 0; second < 3 * 3600; second += 5) {
            guess(OUTSIDER, 1);
            assertThat(waitFor(NEW_CONSOLE)).isZero();
            now = now.plusSeconds(5);
        }
        assertThat(failures).hasSize(60);
    }

    @Test
    void guessesFromManyAddressesHoldUpStrangersButNotTheUsualConsole() {
        for (int host = 0; host < 200; host++) {
            guess(new Source("night", "203.0.113." + host, ""), 1);
        }
        assertThat(failures).hasSize(100);
        assertThat(waitFor(NEW_CONSOLE)).isPositive();
        assertThat(waitFor(USUAL_CONSOLE)).isZero();
    }

    @Test
    void oneAddressCannotTryEveryName() {
        for (int name = 0; name < 200; name++) {
            guess(new Source("name" + name, OUTSIDER.address(), ""), 1);
        }
        assertThat(failures).hasSize(60);
    }

    @Test
    void aGuesserBehindTheSameProxyDoesNotHoldUpTheUsualConsole() {
        guess(NEW_CONSOLE, 5);
        assertThat(waitFor(USUAL_CONSOLE)).isZero();
    }

    @Test
    void theUsualConsoleAnswersForItsOwnFailures() {
        guess(USUAL_CONSOLE, 5);
        assertThat(waitFor(USUAL_CONSOLE)).isPositive();
        assertThat(waitFor(new Source("night", "192.0.2.1", "console-2"))).isZero();
    }

    private void guess(Source source, int times) {
        for (int i = 0; i < times && waitFor(source).isZero(); i++) {
            failures.add(new FailedSignIn(source.name(), source.address(), source.browser(), now));
        }
    }

    private Duration waitFor(Source source) {
        return SignInThrottle.waitFor(source, failures, now);
    }
}

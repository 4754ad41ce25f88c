package org.greenline.paging.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.greenline.paging.channels.DeliveryFailure;
import org.junit.jupiter.api.Test;

class BackoffTest {
    @Test
    void waitsDoubleUpToAMinuteAndEndWithTheTenthFailure() {
        assertThat(IntStream.range(0, 20)
                        .mapToObj(failures -> Backoff.after(DeliveryFailure.temporary("Busy."), failures))
                        .flatMap(wait -> wait.map(Duration::toSeconds).stream()))
                .containsExactly(2L, 4L, 8L, 16L, 32L, 60L, 60L, 60L, 60L);
    }

    @Test
    void aServersRetryAfterLengthensTheWaitButNeverShortensIt() {
        DeliveryFailure limited = DeliveryFailure.temporary("Slow down.", Duration.ofSeconds(20));

        assertThat(Backoff.after(limited, 0)).contains(Duration.ofSeconds(20));
        assertThat(Backoff.after(limited, 4)).contains(Duration.ofSeconds(32));
    }

    @Test
    void aRefusalIsNotTriedAgain() {
        assertThat(Backoff.after(DeliveryFailure.permanent("No such mailbox."), 0))
                .isEmpty();
    }
}

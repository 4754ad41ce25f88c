package org.greenline.guidelines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.edition;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandingTest {
    private final Edition first = edition(1, "2025-01-01", "");
    private final Edition scheduled = edition(2, "2027-01-01", "");

    @Test
    void theClockAloneBringsARevisionIntoForce() {
        ManualHistory history = new ManualHistory(List.of(first, scheduled));
        Instant due = scheduled.effectiveAt();

        assertThat(history.standing(scheduled, due.minusNanos(1))).isEqualTo(Standing.APPROVED);
        assertThat(history.standing(first, due.minusNanos(1))).isEqualTo(Standing.IN_FORCE);
        assertThat(history.standing(scheduled, due)).isEqualTo(Standing.IN_FORCE);
        assertThat(history.standing(first, due)).isEqualTo(Standing.SUPERSEDED);
    }

    @Test
    void aScheduledRevisionThatIsOvertakenNeverTakesEffect() {
        Edition urgent = edition(3, "2026-01-01", "");
        ManualHistory history = new ManualHistory(List.of(first, scheduled, urgent));

        assertThat(history.asOf(scheduled.effectiveAt()).edition("G-3")).contains(urgent);
        assertThat(history.standing(scheduled, urgent.effectiveAt())).isEqualTo(Standing.SUPERSEDED);
        assertThat(history.predecessor(urgent)).contains(first);
    }
}

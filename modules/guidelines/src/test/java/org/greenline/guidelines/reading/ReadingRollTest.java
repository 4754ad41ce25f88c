package org.greenline.guidelines.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.reading.ReadingRoll.Reader;
import org.junit.jupiter.api.Test;

class ReadingRollTest {

    @Test
    void theExportQuotesNamesAndHoldsNoFormula() {
        ReadingRoll roll = new ReadingRoll(
                "G-3",
                "G-3",
                2,
                Standing.IN_FORCE,
                List.of(
                        new Reader("sum", "=1+1", List.of("dispatcher"), null),
                        new Reader(
                                "night",
                                "Desk, \"night\"",
                                List.of("admin", "approver"),
                                Instant.parse("2026-03-01T12:00:00Z"))));

        assertThat(ReadingRoll.csv(List.of(roll)).lines().skip(1))
                .containsExactly(
                        "G-3,2,sum,'=1+1,dispatcher,no,",
                        "G-3,2,night,\"Desk, \"\"night\"\"\",admin approver,yes,2026-03-01T12:00:00Z");
    }
}

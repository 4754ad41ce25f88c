package org.greenline.casualties.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SetDiversionTest {
    @Test
    void aTimeOfDayThatHasJustPassedIsQuestioned() {
        assertThat(SetDiversion.mayHavePassed("0700", Duration.parse("PT22H58M")))
                .startsWith("The next 0700 is 23 h away");
        assertThat(SetDiversion.mayHavePassed("0700", Duration.ofHours(9))).isEmpty();
        assertThat(SetDiversion.mayHavePassed("0700 tomorrow", Duration.ofHours(23)))
                .isEmpty();
        assertThat(SetDiversion.mayHavePassed("24 h", Duration.ofHours(24))).isEmpty();
    }
}

package org.greenline.incidents.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DangersTest {

    @Test
    void eachReasonToStageIsGivenOnceWithoutWhomToTell() {
        String stage = StagingTasks.TO_STAGE;
        assertThat(Dangers.reasonsIn(List.of(
                        "Tell E1" + stage + ", unless the scene is safe: a caller says “gun”. Warn E2, E3, on scene.",
                        "Tell E4" + stage + ", unless the scene is safe: a caller says “gun”.",
                        "Tell E5" + stage + ", unless the scene is safe: violence was reported earlier.",
                        "Tell E6" + stage + ", unless it has done so.",
                        "Tell any further unit" + stage + ": Shooting. E2 is on scene.")))
                .containsExactly("A caller says “gun”.", "Shooting.");
    }
}

package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.tasksOn;

import java.util.List;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tasks to see that law enforcement and CAL FIRE know. */
class NotificationTasksIT extends ApiTest {

    private static final String LAW = "Confirm that law enforcement is responding.";
    private static final String CAL_FIRE = "Notify CAL FIRE of this vegetation fire in the State Responsibility Area.";

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @ParameterizedTest
    @CsvSource({"LAF, 3.20", "LF, 3.22", "GUNSHOT, 3.13", "STAB, 3.31", "ACTSHTR, 3.1"})
    void aTypeThatNeedsLawRaisesItsTaskUnderItsClauseAlsoAfterAChange(String type, String clause) {
        long changed = open("MED", "Graton");
        assertThat(tasksOn(changed)).doesNotContain(LAW);
        command("#" + changed + " type " + type);

        for (long id : List.of(changed, open(type, "Sebastopol"))) {
            assertThat(read(id).get("tasks")
                            .valueStream()
                            .filter(it -> it.get("text").asString().equals(LAW)))
                    .singleElement()
                    .satisfies(task ->
                            assertThat(task.at("/citation/clause").asString()).isEqualTo(clause));
        }
    }

    @Test
    void theTaskForLawIsRaisedOnceAndOutlivesAChangeOfType() {
        long id = open("LAF", "Graton");
        command("#" + id + " type GUNSHOT");
        command("#" + id + " type STRUC");

        assertThat(tasksOn(id)).containsOnlyOnce(LAW);
    }

    @Test
    void theTaskForCalFireFollowsTheSraFlagAndAnUpgrade() {
        long id = open("INV-S", "Sebastopol");
        command("#" + id + " sra yes");
        command("#" + id + " upgrade vegetation!");
        command("#" + id + " upgrade VEGW!");
        assertThat(tasksOn(id)).filteredOn(it -> it.contains("CAL FIRE")).containsExactly(CAL_FIRE);

        command("#" + id + " sra no");
        assertThat(tasksOn(id)).doesNotContain(CAL_FIRE);
        command("#" + id + " sra yes");
        assertThat(tasksOn(id)).containsOnlyOnce(CAL_FIRE);
    }
}

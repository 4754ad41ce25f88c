package org.greenline.review.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.review.records.WorkedIncident.at;

import java.util.List;
import org.greenline.review.records.CommandHistory.Spell;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.junit.jupiter.api.Test;

class CommandHistoryTest {
    private final WorkedIncident fire = new WorkedIncident("STRUC", "12 Oak St", "SRS");
    private final Assignment engine = fire.dispatch("E2");

    @Test
    void commandEndsWhenItsUnitTrulyLeft() {
        takesCommandAndLeaves();
        engine.release(at(15));

        assertThat(spells()).containsExactly(new Spell("E2", at(5), at(15)));
    }

    @Test
    void aLeavingThatWasUndoneLeavesNoGap() {
        takesCommandAndLeaves();
        fire.log(21, LogKind.CORRECTION, "Undid", List.of(), 2L);
        fire.log(21, LogKind.REPORT, "E2 has command.");

        assertThat(spells()).containsExactly(new Spell("E2", at(5), null));
        assertThat(CommandHistory.of(fire.closed("Out")).takenBack()).hasSize(2);
    }

    @Test
    void nobodyHasCommandBetweenACloseAndTheNextToTakeIt() {
        fire.log(5, LogKind.REPORT, "E2 has command.");
        fire.log(30, LogKind.CLOSED, "Closed.");
        fire.log(50, LogKind.REOPENED, "Reopened.");
        fire.log(60, LogKind.REPORT, "E2 has command.");
        fire.log(90, LogKind.CLOSED, "Closed.");

        assertThat(spells()).containsExactly(new Spell("E2", at(5), at(30)), new Spell("E2", at(60), null));
    }

    private void takesCommandAndLeaves() {
        fire.log(5, LogKind.REPORT, "E2 has command.");
        fire.log(20, LogKind.STATUS, "E2: Available, and released.");
        fire.log(20, LogKind.REPORT, "E2 has left. Nobody has command.");
    }

    private List<Spell> spells() {
        return CommandHistory.of(fire.closed("Out")).spells();
    }
}

package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.greenline.allcall.commands.AssignAllCallUnits;
import org.greenline.allcall.commands.MoveStaging;
import org.greenline.allcall.commands.NameSubstitute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllCallLinesTest {
    private static final InMemoryCentre CENTRE = new InMemoryCentre();

    /** By the one rule that fits it. */
    private static Object read(String line) {
        List<GrammarRule> fitting =
                CommandGrammar.RULES.stream().filter(rule -> rule.fits(line)).toList();
        assertThat(fitting).hasSize(1);
        return fitting.get(0).parse(line, CENTRE).orElseThrow().command();
    }

    @ParameterizedTest
    @CsvSource({
        "E1464 substitute TF7, E1464, TF7",
        "engine 3 substitutes for Engine 2!, engine 3, Engine 2",
        "DC71 substitute in TF7-12, DC71, TF7-12"
    })
    void aSubstituteIsForATaskForceOrAUnit(String line, String unit, String place) {
        assertThat(read(line)).isEqualTo(new NameSubstitute(unit, place));
    }

    @Test
    void aTypedStandDownSaysWhereItIsDone() {
        assertThatThrownBy(() -> read("#12 allcall stand down")).hasMessageContaining("press Stand down");
    }

    @Test
    void stagingIsMovedByTheIncidentsNumber() {
        assertThat(read("#12 all-call staging at Sonoma Raceway"))
                .isEqualTo(new MoveStaging.OnIncident(12, "Sonoma Raceway"));
    }

    @Test
    void unitsAreAssignedWithOrWithoutTheirWork() {
        assertThat(read("#12 allcall assign E1, TF7 to Division A"))
                .isEqualTo(new AssignAllCallUnits(12, List.of("E1", "TF7"), "Division A"));
        assertThat(read("#12 allcall assign E1")).isEqualTo(new AssignAllCallUnits(12, List.of("E1"), ""));
    }
}

package org.greenline.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.resources.rules.CareLevel;
import org.greenline.schema.resources.Care;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CareLevelsTest {
    private static final CareLevels STATED = CareLevels.of(Starter.MANUAL);
    private static final CareLevels IMPLIED = CareLevels.of(withoutTheRule());

    @ParameterizedTest
    @CsvSource({
        "MEDIC301, AMBULANCE, ADVANCED",
        "M301, AMBULANCE, ADVANCED",
        "BLS625, AMBULANCE, BASIC",
        "AMB301, AMBULANCE,",
        "LOANER1, AMBULANCE,",
        "MED3, EMS_SUPERVISOR,",
        "MEDIC9, ENGINE,"
    })
    void aDesignatorsWordGivesItsLevelEvenInAManualOlderThanTheRule(String designator, String kind, Care level) {
        assertThat(STATED.saidBy(designator, kind)).isEqualTo(level);
        assertThat(IMPLIED.saidBy(designator, kind)).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource({"medic, ADVANCED", "als, ADVANCED", "Paramedic, ADVANCED", "BLS, BASIC", "basic life support, BASIC"})
    void aRequestsWordAsksForALevelEvenInAManualOlderThanTheRule(String word, Care level) {
        for (CareLevels levels : List.of(STATED, IMPLIED)) {
            assertThat(levels.askedAs(word)).extracting(CareLevel::level).containsExactly(level);
        }
    }

    @Test
    void aLevelIsStoredOnlyWhereTheDesignatorSaysOtherwise() {
        assertThat(STATED.unlessSaidBy("MEDIC301", "AMBULANCE", Care.ADVANCED)).isNull();
        assertThat(STATED.unlessSaidBy("MEDIC301", "AMBULANCE", Care.BASIC)).isEqualTo(Care.BASIC);
        assertThat(STATED.unlessSaidBy("LOANER1", "AMBULANCE", Care.ADVANCED)).isEqualTo(Care.ADVANCED);
    }

    @Test
    void aFileNamesALevelByAnyOfItsWordsAndAnUnknownOneIsRefused() {
        assertThat(List.of("als", "Advanced", "MEDIC")).allMatch(it -> STATED.read("care", it) == Care.ADVANCED);
        assertThatThrownBy(() -> STATED.read("care", "CCT")).hasMessageContainingAll("CCT", "ALS or BLS");
    }

    private static Manual withoutTheRule() {
        Edition policy = Starter.MANUAL.edition("6").orElseThrow();
        return Starter.MANUAL.with(policy.with(policy.clauses().stream()
                .map(it -> new ClauseText(
                        it.key(),
                        it.number(),
                        it.depth(),
                        it.heading(),
                        it.text(),
                        it.note(),
                        it.rules().stream()
                                .filter(rule -> !rule.kind().equals(CareLevel.KIND.name()))
                                .toList()))
                .toList()));
    }
}

package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditionOf2014Test {
    @ParameterizedTest
    @CsvSource({
        "chimney fire, STRUC, 3.7",
        "dryer on fire, STRUC, 3.7",
        "wires down and sparking, HC, 3.20",
        "water flow alarm, FA-WT, 3.16.5",
        "dumpster fire, DEBF, 3.9",
        "smell of smoke, INV-O, 3.13"
    })
    void adviceAsOf2015FollowsThatEdition(String call, String type, String clause) {
        Candidate first = Advisor.of(Calls.IN_2015)
                .advise(call, Map.of(), true)
                .candidates()
                .get(0);

        assertThat(first.code().text()).isEqualTo(type);
        assertThat(first.citation().clause()).isEqualTo(clause);
    }

    @Test
    void aTypeOutsideThePagesHeldIsNotAdvised() {
        assertThat(Advisor.of(Calls.IN_2015)
                        .advise("chest pain", Map.of(), true)
                        .candidates())
                .isEmpty();
    }

    @Test
    void twoClausesAreNumbered314() {
        assertThat(EventCatalogue.of(Calls.IN_2015).all())
                .filteredOn(type -> type.citation().clause().equals("3.14"))
                .extracting(type -> type.code().text())
                .containsExactly("INV-S", "INV-E");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEBF", "VEHF", "VEHFUL", "STRUW", "GAS-IN", "HAZMAT", "LAW-SB"})
    void aClauseThatOnlyMovedHasTheSameWordingAndRules(String key) {
        assertThat(clause(Calls.IN_2015, key))
                .usingRecursiveComparison()
                .ignoringFields("number")
                .isEqualTo(clause(Calls.TODAY, key));
    }

    private static ClauseText clause(Manual manual, String key) {
        return manual.edition("G-3").orElseThrow().clause(key).orElseThrow();
    }
}

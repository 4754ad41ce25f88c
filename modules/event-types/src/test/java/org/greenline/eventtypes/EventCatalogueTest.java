package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class EventCatalogueTest {
    private final EventCatalogue catalogue = EventCatalogue.of(Calls.TODAY);

    @Test
    void itHoldsTheGuidelines57TypesAndMciAsALocalOne() {
        assertThat(where(type -> !type.local())).hasSize(57);
        assertThat(where(EventType::local)).containsExactly("MCI");
    }

    @Test
    void typesCarryTheirMarks() {
        assertThat(where(EventType::unused)).containsExactly("ALERT 4");
        assertThat(where(EventType::upgradeOnly)).containsExactly("HAZFULL", "STRUW", "VEGW");
        assertThat(where(EventType::trackingOnly))
                .containsExactly("CHAPLAIN", "CONTROL", "EMS-DEMO", "SER-SB", "TESTFIRE");
        assertThat(where(EventType::lawShared))
                .containsExactly("ACTSHTR", "C11", "GUNSHOT", "LAF", "LF", "RESCUE", "STAB");
    }

    @Test
    void aTypesParentIsTheClauseItIsNumberedUnder() {
        assertThat(catalogue.all())
                .filteredOn(type -> type.parent() != null)
                .isNotEmpty()
                .allSatisfy(type -> {
                    EventType parent = catalogue.find(type.parent().text()).orElseThrow();
                    assertThat(type.citation().clause())
                            .startsWith(parent.citation().clause() + ".");
                });
    }

    @Test
    void aTypeIsFoundByCodeOrAliasInAnyCase() {
        assertThat(catalogue.find(" hc-live wires ").map(type -> type.code().text()))
                .contains("HC-LIVE WIRES");
        assertThat(catalogue.find("1056a").map(type -> type.code().text())).contains("MED");
        assertThat(catalogue.find("FA-WT")).isEmpty();
    }

    @Test
    void searchPutsCodesBeforeNamesAndNamesBeforeWording() {
        assertThat(search("veg")).startsWith("VEG", "VEGW", "VEG-WINTER").contains("DEBF");
        assertThat(search("3.32")).startsWith("STRUC", "STRUW");
        assertThat(search("carport")).containsExactly("STRUC", "VEHF");
        assertThat(search("%")).isEmpty();
        assertThat(search("")).hasSize(58);
    }

    private List<String> where(Predicate<EventType> mark) {
        return catalogue.all().stream()
                .filter(mark)
                .map(type -> type.code().text())
                .toList();
    }

    private List<String> search(String query) {
        return catalogue.search(query).stream().map(type -> type.code().text()).toList();
    }
}

package org.greenline.incidents.cards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.cards.RunCards.FirstAssignment;
import org.greenline.incidents.nearby.LikelyDuplicate;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

class RunCardsTest {

    private static final Manual STARTER = StarterManual.history().latest();

    static RunCards cards(RunCard... cards) {
        return new RunCards(Arrays.stream(cards)
                .map(card -> new Cited<>(card, new Citation("RC", 1, card.type().text(), "RC.1")))
                .toList());
    }

    static RunCard card(String type, String agency, String basedOn, Need... needs) {
        return new RunCard(
                new EventCode(type), agency, basedOn == null ? null : new EventCode(basedOn), List.of(needs), null);
    }

    private static List<String> needs(RunCards cards, String type, String agency) {
        return cards.firstAssignment(new EventCode(type), agency).orElseThrow().needs().stream()
                .map(need -> need.count() + " " + need.kind())
                .toList();
    }

    @Test
    void anAgencysCardReplacesTheCountysInItsAreaAlone() {
        RunCards cards = cards(
                card("FA", null, null, new Need(1, "ENGINE", null)),
                card("FA", "SRS", null, new Need(1, "TRUCK", null)));

        assertThat(needs(cards, "FA", "srs")).containsExactly("1 TRUCK");
        assertThat(needs(cards, "FA", "PET")).containsExactly("1 ENGINE");
        assertThat(needs(cards, "FA", null)).containsExactly("1 ENGINE");
    }

    @Test
    void aCardBasedOnAnotherFollowsTheAgencysVersionOfIt() {
        RunCards cards = cards(
                card("DEBF", null, null, new Need(1, "ENGINE", null)),
                card("DEBF", "SRS", null, new Need(2, "ENGINE", null)),
                card("VEG-WINTER", null, "DEBF", new Need(1, "CHIEF", null)));

        assertThat(needs(cards, "VEG-WINTER", "SRS")).containsExactly("2 ENGINE", "1 CHIEF");
    }

    @Test
    void cardsBasedOnEachOtherCountOnceEach() {
        RunCards cards = cards(
                card("A", null, "B", new Need(1, "ENGINE", null)), card("B", null, "A", new Need(1, "CHIEF", null)));

        assertThat(needs(cards, "A", null)).containsExactly("1 CHIEF", "1 ENGINE");
    }

    @Test
    void everyTypeInUseHasAStarterCardAndNoCardIsForAnUnknownType() {
        List<EventCode> inUse = EventCatalogue.of(STARTER).all().stream()
                .filter(type -> !type.unused())
                .map(type -> type.code())
                .toList();

        assertThat(STARTER.rules(RunCard.KIND).stream().map(it -> it.rule().type()))
                .hasSameElementsAs(inUse);
        assertThat(STARTER.rules(LikelyDuplicate.KIND))
                .allSatisfy(it -> assertThat(inUse).containsAll(it.rule().types()));
    }

    @Test
    void theStarterCardsKeepWhatThePoliciesState() {
        RunCards cards = RunCards.of(STARTER);

        assertThat(needs(cards, "VEG", null)).containsExactly("4 ENGINE", "1 CHIEF");
        assertThat(needs(cards, "FA-CO", null)).containsExactly("1 ENGINE");
        assertThat(needs(cards, "INV-S", null)).containsExactly("1 ENGINE");
        assertThat(needs(cards, "VEG-WINTER", null)).isEqualTo(needs(cards, "DEBF", null));
        assertThat(needs(cards, "OCMED", null)).containsExactly("1 AMBULANCE");
        assertThat(needs(cards, "MEDF", null)).containsExactly("1 AMBULANCE");
        assertThat(cards.firstAssignment(new EventCode("MEDF"), null).map(FirstAssignment::response))
                .contains("Code 2");
        assertThat(needs(cards, "CONTROL", null)).isEmpty();
        assertThat(needs(cards, "TESTFIRE", null)).isEmpty();
    }

    @Test
    void aCardReadsAsPlainWords() {
        assertThat(card("VEGW", "SRS", "VEG", new Need(1, "WATER_TENDER", null)).describe())
                .isEqualTo("VEGW in the area of SRS gets the same as VEG, plus 1 × water tender.");
    }
}

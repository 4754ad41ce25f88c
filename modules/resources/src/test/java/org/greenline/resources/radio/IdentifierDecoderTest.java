package org.greenline.resources.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.resources.Starter;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.rules.IdentifierRuleKinds;
import org.greenline.resources.rules.ResourceRange;
import org.greenline.resources.rules.UnitWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdentifierDecoderTest {
    private final IdentifierDecoder decoder = IdentifierDecoder.of(Starter.MANUAL);
    private final Edition policy = Starter.MANUAL.edition("6").orElseThrow();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E7580",
                "e-7580",
                " eng. 7580 ",
                "7580",
                "Engine 75 80",
                "engine seventy-five eighty",
                "Engine seven five eight zero",
                "engine seventy five 80",
                "engine seven thousand five hundred and eighty"
            })
    void hearsOneUnitHoweverItIsPut(String text) {
        assertThat(valid(text).written()).isEqualTo("E7580");
    }

    @ParameterizedTest
    @CsvSource({
        "E7580, Engine seventy-five eighty",
        "7102, Chief seventy-one oh two",
        "C7500, Chief seventy-five hundred",
        "M301, Medic three oh one",
        "E211, Engine two eleven",
        "EN6180, Engine N sixty-one eighty",
        "portable 6 alpha, Portable six A",
        "T1 entry, Truck one Entry",
        "vm100, VM one hundred"
    })
    void speaksAsOnTheAir(String text, String spoken) {
        assertThat(valid(text).spoken()).isEqualTo(spoken);
    }

    @ParameterizedTest
    @CsvSource({"Engine 7595, water tender", "Rescue 4433, MCI resource", "Truck 7580, Type 1 or 2 engine"})
    void theNumberWinsOverTheWordWithAWarning(String text, String kind) {
        assertThat(valid(text).kind()).isEqualTo(kind);
        assertThat(valid(text).warnings()).singleElement().asString().contains("disagree", kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Engine 1495", "Boat 6141", "Battalion 7502", "Pump 7590", "Medic 121", "Brush 7560"})
    void aWordThatFitsItsNumberDrawsNoWarning(String text) {
        assertThat(valid(text).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1495", "301", "Ambulance 625", "Portable 9355"})
    void whatIsLeftUnsaidOrMisappliedDrawsAWarning(String text) {
        assertThat(valid(text).warnings()).hasSize(1);
    }

    @Test
    void coastLifeSupportHasNoZone() {
        assertThat(valid("Medic 121").zone()).isNull();
    }

    @Test
    void explainsEachPartWithItsClause() {
        assertThat(valid("Pump 4360").parts())
                .extracting(
                        Identifier.Part::text,
                        Identifier.Part::meaning,
                        part -> part.citation().clause())
                .containsExactly(
                        tuple("Pump", "driver/operator", "6.9.1"),
                        tuple("43", "Gold Ridge FPD, station 43", "6.6.1"),
                        tuple("60", "60 to 69: Type 3 engine (4WD)", "6.6.2"));
    }

    @ParameterizedTest
    @CsvSource({
        "Pump 7280, no agency 72, 6.6.1",
        "6328, ends in 28, 6.6.2",
        "Engine 7180, staff only, 6.8.4",
        "Engine 20, 1 to 19, 6.8",
        "Medic 650, 640–649, 6.2",
        "MED11, MED1 to MED10, 6.4.1",
        "Reach 1, no identifiers, 6.5",
        "Engine 1 Entry, only “Truck”, 6.9.5"
    })
    void aRejectionSaysWhyAndCitesTheClause(String text, String reason, String clause) {
        Rejection rejection = (Rejection) decoder.decode(text);

        assertThat(rejection.reason()).contains(reason);
        assertThat(rejection.citation().clause()).isEqualTo(clause);
    }

    @ParameterizedTest
    @CsvSource({
        "6328, P6327",
        "Engine 7280, E7580",
        "Medic 650, MEDIC649",
        "VM111, VM110",
        "Medic 3, MED3",
        "MED 301, MEDIC301",
        "Engin 7580, E7580",
        "Engine 7595, WT7595",
        "Truck 1 Entrey, T1 Entry",
        "Redcon, REDCOM",
        "Engine 20, E19"
    })
    void offersTheNearestSoundIdentifierFirst(String text, String nearest) {
        assertThat(decoder.nearest(text))
                .first()
                .extracting(Identifier::written)
                .isEqualTo(nearest);
    }

    @Test
    void numbersAreSetAsideByTheSchemeThatTheAgencyUses() {
        assertThat(firstOfEach("HEA", "ENGINE", null)).containsExactly("E6356", "E6360", "E6370", "E6380");
        assertThat(firstOfEach("SRS", "ENGINE", 5)).containsExactly("E5", "E25", "E35");
        assertThat(firstOfEach("GFD", "TRUCK", 83)).containsExactly("T8350");
        assertThat(firstOfEach("LNU", "DOZER", null)).containsExactly("DZ1401");
        assertThat(firstOfEach("PTL", "AMBULANCE", null)).containsExactly("MEDIC990", "BLS990");
        assertThat(firstOfEach("HEA", "AMBULANCE", null)).isEmpty();
    }

    @Test
    void theMciEndingIsNotOfferedToARescue() {
        assertThat(decoder.blocks("HEA", "RESCUE", null).get(0).designators())
                .contains("R6332", "R6334")
                .doesNotContain("R6333");
    }

    @Test
    void aRevisedAgencyTableChangesWhatIsValid() {
        RuleText row = new RuleText("agency-number", "{\"number\":\"72\",\"agency\":\"NEW\",\"name\":\"New FPD\"}");
        Edition addition = new Edition(
                "6A",
                1,
                "Addition",
                policy.date(),
                policy.effectiveAt(),
                List.of(),
                policy.provenance(),
                "",
                List.of(new ClauseText("new", "6.20", 0, "", "", "", List.of(row))));

        Identifier pump = (Identifier)
                IdentifierDecoder.of(new Manual(List.of(policy, addition))).decode("Pump 7280");

        assertThat(pump.owner().code()).isEqualTo("NEW");
    }

    @Test
    void aManualWithNoRulesKnowsNoIdentifier() {
        assertThat(IdentifierDecoder.of(new Manual(List.of())).decode("7580")).isInstanceOf(Rejection.class);
    }

    @Test
    void thePolicyHasItsThirtySixItemsAndEveryRuleReadsAsWords() {
        assertThat(policy.clauses()).hasSize(36);
        assertThat(new IdentifierRuleKinds().kinds())
                .allSatisfy(kind -> assertThat(Starter.MANUAL.rules(kind))
                        .isNotEmpty()
                        .allSatisfy(it ->
                                assertThat(it.rule().describe()).endsWith(".").doesNotContain("null", "[")));
    }

    @Test
    void wordsAndRangesNameOnlyKindsThatExist() {
        UnitKinds kinds = UnitKinds.of(Starter.MANUAL);

        assertThat(Starter.MANUAL.rules(UnitWord.KIND))
                .flatMap(it -> it.rule().kinds())
                .allMatch(kinds::has);
        assertThat(Starter.MANUAL.rules(ResourceRange.KIND))
                .flatMap(it -> it.rule().kinds())
                .allMatch(kinds::has);
    }

    private List<String> firstOfEach(String agency, String kind, Integer station) {
        return decoder.blocks(agency, kind, station).stream()
                .map(block -> block.designators().get(0))
                .toList();
    }

    private Identifier valid(String text) {
        Reading reading = decoder.decode(text);
        assertThat(reading).isInstanceOf(Identifier.class);
        return (Identifier) reading;
    }
}

package org.greenline.resources.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.greenline.resources.Starter;
import org.greenline.resources.UnitKinds;

class IdentifierDecoderPropertiesTest {
    private static final IdentifierDecoder DECODER = IdentifierDecoder.of(Starter.MANUAL);

    @Property(seed = "6", tries = 500)
    void aNumberSurvivesBeingSpoken(@ForAll @NumericChars @StringLength(min = 1, max = 6) String digits) {
        assertThat(IdentifierTokens.of(NumberWords.speak(digits)).number()).isEqualTo(digits);
    }

    @Property(seed = "6", tries = 500)
    void everyNumberOnOfferIsSoundAndSurvivesBeingSpoken(@ForAll("offered") String designator) {
        Identifier identifier = (Identifier) DECODER.decode(designator);

        assertThat(identifier.written()).isEqualTo(designator);
        assertThat(identifier.warnings()).isEmpty();
        assertThat(DECODER.decode(identifier.spoken())).isEqualTo(identifier);
    }

    @Property(seed = "6", tries = 1000)
    void whateverDecodesKeepsItsMeaningWhenWrittenOrSpoken(@ForAll("radioTalk") String text) {
        if (DECODER.decode(text) instanceof Identifier identifier) {
            for (String form : List.of(identifier.written(), identifier.spoken())) {
                assertThat(DECODER.decode(form))
                        .usingRecursiveComparison()
                        .ignoringFields("parts")
                        .isEqualTo(identifier);
            }
        }
    }

    @Property(seed = "6", tries = 150)
    void anyTextGetsAnAnswerAndOnlySoundSuggestions(@ForAll("anything") String text) {
        if (DECODER.decode(text) instanceof Rejection rejection) {
            assertThat(rejection.reason()).isNotBlank();
        }
        assertThat(DECODER.nearest(text))
                .hasSizeLessThanOrEqualTo(3)
                .allSatisfy(near -> assertThat(DECODER.decode(near.written())).isInstanceOf(Identifier.class));
    }

    @Provide
    Arbitrary<String> offered() {
        return Arbitraries.of(DECODER.owners().stream()
                .flatMap(owner -> UnitKinds.of(Starter.MANUAL).all().stream()
                        .flatMap(kind -> DECODER.blocks(owner.code(), kind.code(), null).stream()))
                .flatMap(block -> block.designators().stream())
                .distinct()
                .toList());
    }

    @Provide
    Arbitrary<String> radioTalk() {
        Arbitrary<String> word = Arbitraries.of(
                "",
                "Engine",
                "T",
                "Pump",
                "Portable",
                "Medic",
                "MED",
                "VM",
                "BC",
                "DC",
                "Control",
                "N",
                "Fireboat",
                "E N");
        Arbitrary<String> number = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 40).map(String::valueOf),
                Arbitraries.integers().between(100, 999).map(String::valueOf),
                Arbitraries.integers().between(1100, 9999).map(String::valueOf),
                Arbitraries.of("hundred", "oh", "and", "thousand", "twenty", "nine", "o", "")
                        .list()
                        .ofMaxSize(5)
                        .map(words -> String.join(" ", words)));
        Arbitrary<String> tail = Arbitraries.of("", "", "", "A", "bravo", "Entry", "Portable", "Utilties");
        return word.flatMap(w -> number.flatMap(n -> tail.map(t -> w + " " + n + " " + t)));
    }

    @Provide
    Arbitrary<String> anything() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(100),
                Arbitraries.strings().withChars("EN0123456789 -").ofMaxLength(30),
                radioTalk());
    }
}

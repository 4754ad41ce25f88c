package org.greenline.escalation.parsing;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.RequiredCare;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.CareLevel;
import org.greenline.resources.rules.UnitKind;
import org.jspecify.annotations.Nullable;

/** A kind of unit as a request words it, with any level of care: "tenders", "medic unit", "ALS ambulance". */
record WantedKind(String code, @Nullable RequiredCare care) {

    static Optional<WantedKind> called(Manual manual, String words) {
        return forms(words)
                .flatMap(form -> withLevel(manual, form)
                        .map(level -> new WantedKind(level.kind(), RequiredCare.of(level.level())))
                        .or(() -> kindNamed(manual, form).map(code -> new WantedKind(code, null)))
                        .stream())
                .findFirst();
    }

    /** As typed, in the singular, and without a closing "unit". */
    private static Stream<String> forms(String words) {
        return Stream.of(words, words.replaceFirst("(?i)s$", ""), words.replaceFirst("(?i) units?$", ""));
    }

    /** The level's word alone, or on either side of its kind. */
    private static Optional<CareLevel> withLevel(Manual manual, String words) {
        String plain = words.replaceAll("(?i) with( an?)? ", " ");
        Stream<CareLevel> besideKind = IntStream.range(0, plain.length())
                .filter(at -> plain.charAt(at) == ' ')
                .boxed()
                .flatMap(at -> Stream.concat(
                        levelOfKind(manual, plain.substring(0, at), plain.substring(at + 1)),
                        levelOfKind(manual, plain.substring(at + 1), plain.substring(0, at))));
        return Stream.concat(CareLevels.of(manual).askedAs(words).stream(), besideKind)
                .findFirst();
    }

    private static Stream<CareLevel> levelOfKind(Manual manual, String levelWords, String kindWords) {
        return forms(kindWords)
                .flatMap(form -> kindNamed(manual, form).stream())
                .flatMap(kind -> CareLevels.of(manual).askedAs(levelWords).stream()
                        .filter(level -> level.kind().equals(kind)));
    }

    private static Optional<String> kindNamed(Manual manual, String words) {
        return UnitKinds.of(manual).all().stream()
                .filter(kind -> kind.name().equalsIgnoreCase(words)
                        || kind.code().replace('_', ' ').equalsIgnoreCase(words))
                .map(UnitKind::code)
                .findFirst()
                .or(() -> RadioWords.of(manual)
                        .find(words)
                        .flatMap(word -> word.rule().kinds().stream().findFirst()));
    }
}

package org.greenline.resources.radio.schemes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.Identifier.Named;
import org.greenline.resources.radio.Identifier.Part;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.CrewPosition;

/** Pump 7580, Portable 6A and Truck 1 Entry: one member of a company, named after the company's own identifier. */
public final class CrewPositions {

    private final List<Cited<CrewPosition>> positions;
    private final RadioWords words;
    private final UnitSchemes units;

    public CrewPositions(Manual manual, UnitSchemes units) {
        this.units = units;
        positions = manual.rules(CrewPosition.KIND);
        words = RadioWords.of(manual);
    }

    public Optional<Reading> read(IdentifierTokens tokens) {
        if (tokens.number().isEmpty()) {
            return Optional.empty();
        }
        return positions.stream()
                .filter(it -> spellings(it.rule())
                        .anyMatch(IdentifierTokens.key(it.rule().afterUnit() ? tokens.tail() : tokens.word())::equals))
                .findFirst()
                .map(it -> it.rule().afterUnit() ? after(tokens, it) : before(tokens, it));
    }

    public List<String> spellings() {
        return positions.stream().flatMap(it -> spellings(it.rule())).toList();
    }

    private static Stream<String> spellings(CrewPosition position) {
        return Stream.concat(Stream.of(position.word()), position.variants().stream())
                .map(IdentifierTokens::key);
    }

    private Reading after(IdentifierTokens tokens, Cited<CrewPosition> cited) {
        CrewPosition position = cited.rule();
        boolean itsCompany = words.among(words.find(tokens.word()).orElse(null), List.of(position.company()));
        if (!itsCompany && !position.anyCompany()) {
            return new Rejection(
                    "“%s” follows only “%s” and its number.".formatted(position.word(), position.company()),
                    cited.citation());
        }
        Reading reading = units.read(new IdentifierTokens(tokens.word(), tokens.number(), ""));
        if (!(reading instanceof Identifier company)) {
            return reading;
        }
        List<Part> parts = new ArrayList<>(company.parts());
        parts.add(new Part(position.word(), position.position(), cited.citation()));
        String word = " " + position.word();
        return member(company, cited, company.written() + word, company.spoken() + word, parts, company.warnings());
    }

    private Reading before(IdentifierTokens tokens, Cited<CrewPosition> cited) {
        CrewPosition position = cited.rule();
        String letter = tokens.letters();
        if (!letter.isEmpty() && !(position.lettered() && letter.matches("[A-Z]"))) {
            return new Rejection("“" + tokens.tail() + "” means nothing after this number.", cited.citation());
        }
        Reading reading = units.read(new IdentifierTokens(position.company(), tokens.number(), ""));
        if (!(reading instanceof Identifier assumed)) {
            return reading;
        }
        // Nobody said the company's word, so a number that tells another type is not at odds with it.
        boolean otherType = !isOf(position.company(), assumed);
        Identifier company =
                otherType && units.read(new IdentifierTokens("", tokens.number(), "")) instanceof Identifier bare
                        ? bare
                        : assumed;
        List<Part> parts = new ArrayList<>(List.of(new Part(position.word(), position.position(), cited.citation())));
        assumed.parts().stream().skip(1).forEach(parts::add);
        if (!letter.isEmpty()) {
            parts.add(new Part(letter, "tells apart several on one company", cited.citation()));
        }
        List<String> warnings = otherType && !position.anyCompany()
                ? List.of("“%s” is for the %s, but %s means %s."
                        .formatted(position.word(), position.position(), tokens.number(), company.kind()))
                : List.of();
        return member(
                company,
                cited,
                position.word() + " " + tokens.number() + letter,
                RadioWords.speak(position.word(), tokens, letter),
                parts,
                warnings);
    }

    private boolean isOf(String word, Identifier company) {
        Named unit = company.unit();
        return unit != null
                && words.all(List.of(word)).stream().anyMatch(it -> !Collections.disjoint(it.kinds(), unit.kinds()));
    }

    private static Identifier member(
            Identifier company,
            Cited<CrewPosition> position,
            String written,
            String spoken,
            List<Part> parts,
            List<String> warnings) {
        return new Identifier(
                written,
                spoken,
                position.citation(),
                company.owner(),
                company.kind(),
                company.station(),
                company.zone(),
                position.rule().position(),
                company.unit(),
                List.copyOf(parts),
                warnings);
    }
}

package org.greenline.resources.radio.schemes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.StatewideNumbering;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** Engine 1495: two digits for the ranger unit, and two that tell nothing of the type. */
final class StatewideScheme implements Scheme {
    private final Cited<StatewideNumbering> numbering;
    private final RadioWords words;
    private final AgencyTable agencies;

    StatewideScheme(Cited<StatewideNumbering> numbering, RadioWords words, AgencyTable agencies) {
        this.numbering = numbering;
        this.words = words;
        this.agencies = agencies;
    }

    @Override
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        return FourDigits.of(tokens)
                .flatMap(digits -> agencies.numbered(digits.agency())
                        .filter(row ->
                                numbering.rule().agencies().contains(row.rule().agency()))
                        .map(row -> identify(tokens, word, digits, row)));
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        if (!numbering.rule().agencies().contains(agency)) {
            return Stream.empty();
        }
        return agencies.of(agency, station)
                .flatMap(row -> words.forKind(kind).stream()
                        .limit(1)
                        .map(word ->
                                NumberBlock.of(row.rule().name(), numbering.citation(), word, numbers(row.rule()))));
    }

    private static List<String> numbers(AgencyNumber row) {
        return IntStream.rangeClosed(1, 99)
                .mapToObj(unit -> new FourDigits(row.number(), unit).toString())
                .toList();
    }

    private Identifier identify(
            IdentifierTokens tokens, @Nullable Cited<UnitWord> word, FourDigits digits, Cited<AgencyNumber> row) {
        IdentifierParts parts = new IdentifierParts(tokens, word)
                .of(AgencyTable.owner(row.rule()))
                .part(digits.agency(), row.rule().name(), row.citation())
                .part(digits.ending(), "a plain unit number, which does not give the type", numbering.citation());
        if (word == null) {
            parts.warn("The number of a %s resource does not give its type. Say the word too, such as Engine."
                    .formatted(row.rule().name()));
        }
        return parts.identify(
                numbering.citation(),
                word == null ? "resource of unstated type" : word.rule().meaning());
    }
}

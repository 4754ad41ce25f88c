package org.greenline.resources.radio.schemes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.GenericNumber;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** Duty Chief 71: whoever holds that post for the agency today. */
record GenericScheme(Cited<GenericNumber> generic, RadioWords words, AgencyTable agencies) implements Scheme {
    @Override
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        if (word == null || !words.among(word, generic.rule().words())) {
            return Optional.empty();
        }
        return agencies.numbered(tokens.number())
                .filter(this::mayUse)
                .map(row -> new IdentifierParts(tokens, word)
                        .of(AgencyTable.owner(row.rule()))
                        .part(
                                tokens.number(),
                                "the generic number of " + row.rule().name(),
                                generic.citation())
                        .identify(generic.citation(), word.rule().meaning()));
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        List<String> numbers = agencies.of(agency, station)
                .filter(this::mayUse)
                .map(row -> row.rule().number())
                .toList();
        return words.all(generic.rule().words()).stream()
                .filter(word -> !numbers.isEmpty() && word.kinds().contains(kind))
                .map(word -> NumberBlock.of(word.meaning() + ", by generic number", generic.citation(), word, numbers));
    }

    private boolean mayUse(Cited<AgencyNumber> row) {
        return !generic.rule().exceptAgencies().contains(row.rule().agency());
    }
}

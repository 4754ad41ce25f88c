package org.greenline.resources.radio.schemes;

import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.UnitWord;
import org.greenline.resources.rules.ZoneChief;
import org.jspecify.annotations.Nullable;

/** Battalion 7: the chief whom the agencies of a zone share. */
record ZoneScheme(Cited<ZoneChief> chiefs, RadioWords words) implements Scheme {
    @Override
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        ZoneChief rule = chiefs.rule();
        int zone = tokens.value();
        if (word == null || !words.among(word, rule.words()) || zone < rule.firstZone() || zone > rule.lastZone()) {
            return Optional.empty();
        }
        return Optional.of(new IdentifierParts(tokens, word)
                .inZone(zone)
                .part(tokens.number(), "zone " + zone + ", whose agencies share this chief", chiefs.citation())
                .identify(chiefs.citation(), word.rule().meaning()));
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        ZoneChief rule = chiefs.rule();
        return words.all(rule.words()).stream()
                .filter(word -> word.kinds().contains(kind))
                .map(word -> NumberBlock.of(
                        word.meaning() + " shared within a zone, by the zone’s number",
                        chiefs.citation(),
                        word,
                        rule.firstZone(),
                        rule.lastZone()));
    }

    /** Says what such a word may be followed by, once no scheme has taken the number. */
    Optional<Rejection> reject(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        ZoneChief rule = chiefs.rule();
        return words.among(word, rule.words())
                ? Optional.of(new Rejection(
                        "%s is neither a zone (%d to %d) nor an agency’s number."
                                .formatted(tokens.number(), rule.firstZone(), rule.lastZone()),
                        chiefs.citation()))
                : Optional.empty();
    }
}

package org.greenline.resources.radio.schemes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.NumberSeries;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** MED3 and VM85: a word that has a short run of numbers to itself. */
final class SeriesScheme implements Scheme {
    private final List<Cited<NumberSeries>> series;
    private final RadioWords words;
    private final AgencyTable agencies;

    SeriesScheme(Manual manual, AgencyTable agencies) {
        this.agencies = agencies;
        series = manual.rules(NumberSeries.KIND);
        words = RadioWords.of(manual);
    }

    @Override
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        List<Cited<NumberSeries>> own = series.stream()
                .filter(it -> words.among(word, List.of(it.rule().word())))
                .toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(own.stream()
                .filter(it -> it.rule().covers(tokens.value()))
                .findFirst()
                .<Reading>map(it -> identify(tokens, word, it))
                .orElseGet(() -> reject(tokens, own)));
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        return series.stream()
                .filter(it ->
                        it.rule().agency() == null || agency.equals(it.rule().agency()))
                .flatMap(it -> words.all(List.of(it.rule().word())).stream()
                        .filter(word -> word.kinds().contains(kind))
                        .map(word -> NumberBlock.of(
                                it.rule().meaning(),
                                it.citation(),
                                word,
                                it.rule().from(),
                                it.rule().to())));
    }

    private Identifier identify(IdentifierTokens tokens, @Nullable Cited<UnitWord> word, Cited<NumberSeries> cited) {
        NumberSeries run = cited.rule();
        String agency = run.agency();
        return new IdentifierParts(tokens, word)
                .of(agency == null ? null : agencies.owner(agency, run.provider()))
                .part(tokens.number(), run.span() + ": " + run.meaning(), cited.citation())
                .identify(cited.citation(), run.meaning());
    }

    private static Rejection reject(IdentifierTokens tokens, List<Cited<NumberSeries>> own) {
        String word = own.get(0).rule().word();
        int from = own.stream().mapToInt(it -> it.rule().from()).min().orElseThrow();
        int to = own.stream().mapToInt(it -> it.rule().to()).max().orElseThrow();
        String span =
                from == to ? "The only one is " + word + from : "They run from " + word + from + " to " + word + to;
        return new Rejection(
                "There is no %s%s. %s.".formatted(word, tokens.number(), span),
                own.get(0).citation());
    }
}

package org.greenline.resources.radio.schemes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.StationNumbering;
import org.greenline.resources.rules.StationSeries;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** Engine 5, 25 and 35: the front-line, second-out and reserve engines of station 5. */
final class StationScheme implements Scheme {
    private final Cited<StationNumbering> numbering;
    private final List<Cited<StationSeries>> lines;
    private final RadioWords words;
    private final Owner owner;

    StationScheme(Manual manual, Cited<StationNumbering> numbering, AgencyTable agencies) {
        this.numbering = numbering;
        owner = agencies.owner(numbering.rule().agency(), null);
        words = RadioWords.of(manual);
        lines = manual.rules(StationSeries.KIND).stream()
                .filter(line -> line.rule().agency().equals(numbering.rule().agency()))
                .toList();
    }

    @Override
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        if (word == null) {
            return Optional.empty();
        }
        for (Cited<StationSeries> line : lines) {
            if (words.among(word, numbering.rule().words())
                    || words.among(word, line.rule().alsoWords())) {
                for (int station : stations().toArray()) {
                    if (line.rule().numberAt(station).equals(tokens.number())) {
                        return Optional.of(identify(tokens, word, line, station));
                    }
                }
            }
        }
        return words.among(word, numbering.rule().words()) ? Optional.of(reject(tokens)) : Optional.empty();
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        if (!owner.code().equals(agency)) {
            return Stream.empty();
        }
        List<UnitWord> own = words.all(numbering.rule().words());
        return words.forKind(kind).stream()
                .filter(own::contains)
                .limit(1)
                .flatMap(word -> lines.stream()
                        .map(line -> NumberBlock.of(
                                line.rule().meaning() + (station == null ? ", by station" : ", station " + station),
                                line.citation(),
                                word,
                                stations()
                                        .filter(it -> station == null || it == station)
                                        .mapToObj(line.rule()::numberAt)
                                        .toList())));
    }

    private IntStream stations() {
        return IntStream.rangeClosed(
                numbering.rule().firstStation(), numbering.rule().lastStation());
    }

    private Identifier identify(IdentifierTokens tokens, Cited<UnitWord> word, Cited<StationSeries> line, int station) {
        IdentifierParts parts = new IdentifierParts(tokens, word).of(owner).atStation(station);
        Integer numeral = line.rule().numeral();
        String place = owner.name() + " station " + station;
        if (numeral == null) {
            parts.part(tokens.number(), place + ", " + line.rule().meaning(), line.citation());
        } else {
            parts.part(numeral.toString(), line.rule().meaning(), line.citation())
                    .part(String.valueOf(station), place, numbering.citation());
        }
        return parts.identify(
                line.citation(), word.rule().meaning() + ", " + line.rule().meaning());
    }

    private Rejection reject(IdentifierTokens tokens) {
        String numerals = lines.stream()
                .map(Cited::rule)
                .filter(line -> line.numeral() != null)
                .map(line -> "%d in front for %s".formatted(line.numeral(), line.meaning()))
                .collect(joining(" or "));
        return new Rejection(
                "%s is not a four-digit county number, nor a %s station (%d to %d%s)."
                        .formatted(
                                tokens.number(),
                                owner.name(),
                                numbering.rule().firstStation(),
                                numbering.rule().lastStation(),
                                numerals.isEmpty() ? "" : ", with " + numerals),
                numbering.citation());
    }
}

package org.greenline.resources.radio;

import java.util.List;
import java.util.stream.IntStream;
import org.greenline.kernel.Citation;
import org.greenline.resources.rules.UnitWord;

/** The designators that one clause sets aside for an agency and a kind of unit, lowest first. */
public record NumberBlock(String meaning, Citation citation, List<String> designators) {
    public static NumberBlock of(String meaning, Citation citation, UnitWord word, int from, int to) {
        return of(
                meaning,
                citation,
                word,
                IntStream.rangeClosed(from, to).mapToObj(String::valueOf).toList());
    }

    public static NumberBlock of(String meaning, Citation citation, UnitWord word, List<String> numbers) {
        return new NumberBlock(
                meaning,
                citation,
                numbers.stream()
                        .map(number -> IdentifierTokens.key(word.prefix() + number))
                        .toList());
    }
}

package org.greenline.resources.radio;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds sound identifiers close to an unsound one, by undoing the slips that people make. */
final class NearMisses {
    private static final int OFFERED = 3;
    private static final int NEIGHBOURS = 100;
    private static final int LONGEST_NUMBER = 6;

    private final List<String> spellings;

    NearMisses(List<String> spellings) {
        this.spellings = spellings;
    }

    /** Keeping the number comes first, then keeping the word, and changing both last. */
    List<Identifier> of(IdentifierTokens tokens, Function<IdentifierTokens, Reading> decoder) {
        List<IdentifierTokens> reworded = new ArrayList<>();
        like(tokens.word()).limit(OFFERED * 2).map(tokens::withWord).forEach(reworded::add);
        List<IdentifierTokens> tries = new ArrayList<>(reworded);
        like(tokens.tail())
                .map(tail -> new IdentifierTokens(tokens.word(), tokens.number(), tail))
                .forEach(tries::add);
        tries.add(new IdentifierTokens(tokens.word(), tokens.number(), ""));
        tries.add(new IdentifierTokens("", tokens.number(), ""));
        List<String> numbers = numbersNear(tokens);
        numbers.forEach(number -> tries.add(tokens.withNumber(number)));
        if (!spellings.contains(IdentifierTokens.key(tokens.word()))) {
            reworded.stream().limit(1).forEach(other -> numbers.forEach(number -> tries.add(other.withNumber(number))));
        }

        Map<String, Identifier> found = new LinkedHashMap<>();
        for (IdentifierTokens attempt : tries) {
            if (found.size() < OFFERED
                    && !attempt.equals(tokens)
                    && decoder.apply(attempt) instanceof Identifier identifier
                    && identifier.warnings().isEmpty()) {
                found.putIfAbsent(identifier.written(), identifier);
            }
        }
        return List.copyOf(found.values());
    }

    /** Known words that this one may be a misspelling of. A letter or two is too little to tell from. */
    private Stream<String> like(String word) {
        String key = IdentifierTokens.key(word);
        return spellings.stream()
                .filter(known -> key.length() > 2 && known.length() > 2 && !known.equals(key))
                .filter(known -> EditDistance.distance(key, known) <= (key.length() > 4 ? 2 : 1)
                        || known.startsWith(key)
                        || key.startsWith(known))
                .sorted(comparingInt(known -> EditDistance.distance(key, known)));
    }

    /** Those one slip away and those close in value, the closest in value first. */
    private static List<String> numbersNear(IdentifierTokens tokens) {
        String digits = tokens.digits();
        if (digits.length() > LONGEST_NUMBER) {
            return List.of();
        }
        int value = digits.isEmpty() ? 0 : Integer.parseInt(digits);
        List<String> near = new ArrayList<>();
        IntStream.rangeClosed(Math.max(0, value - NEIGHBOURS), value + NEIGHBOURS)
                .forEach(number -> near.add(String.valueOf(number)));
        for (int at = 0; at <= digits.length(); at++) {
            String before = digits.substring(0, at);
            String after = digits.substring(Math.min(at + 1, digits.length()));
            near.add(before + after);
            for (int digit = 0; digit <= 9; digit++) {
                near.add(before + digit + after);
                near.add(before + digit + digits.substring(at));
            }
            if (!after.isEmpty()) {
                near.add(before + after.charAt(0) + digits.charAt(at) + after.substring(1));
            }
        }
        String letters = tokens.number().replaceAll("\\d", "");
        return near.stream()
                .filter(number -> !number.isEmpty())
                .distinct()
                .sorted(comparingLong(number -> Math.abs(Long.parseLong(number) - value)))
                .map(number -> letters + number)
                .toList();
    }
}

package org.greenline.review.search;

import java.util.List;
import java.util.Optional;
import org.greenline.resources.places.AddressWords;

/** The other ways to write a term that has an address's words: "oak st" for "oak street". Found only as whole words. */
record AddressSpellings(List<String> ways) {
    private static final int MOST = 64;

    static AddressSpellings of(String folded) {
        List<String> words =
                List.of(folded.replaceFirst("(?<=\\p{L})[.,]+$", "").split(" ", -1));
        List<String> ways = List.of("");
        for (int at = 0; at < words.size(); ) {
            int length = at + 1 < words.size() && abbreviated(words.get(at) + " " + words.get(at + 1)) ? 2 : 1;
            List<String> next = AddressWords.spellings(String.join(" ", words.subList(at, at + length)));
            ways = ways.stream()
                    .flatMap(start -> next.stream().map(word -> (start + " " + word).strip()))
                    .limit(MOST)
                    .toList();
            at += length;
        }
        return new AddressSpellings(ways.stream()
                .filter(way -> !way.isEmpty() && !way.equals(folded))
                .toList());
    }

    static boolean abbreviated(String words) {
        return AddressWords.spellings(words).size() > 1;
    }

    Optional<TextRange> in(String folded) {
        for (String way : ways) {
            for (int at = folded.indexOf(way); at >= 0; at = folded.indexOf(way, at + 1)) {
                if (!partOfWord(folded, at - 1) && !partOfWord(folded, at + way.length())) {
                    return Optional.of(new TextRange(at, at + way.length()));
                }
            }
        }
        return Optional.empty();
    }

    /** The end of "caller's" is not south. */
    private static boolean partOfWord(String text, int at) {
        return at >= 0 && at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '\'');
    }
}

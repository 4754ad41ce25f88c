package org.greenline.review.search;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An event type or an agency, which a search may give either way. */
public record CodeAndName(String code, String name) {
    /** The codes that a filter's text means: the one with that code, else that name, else all that have its words. */
    public static List<String> codesMeant(String typed, List<CodeAndName> known) {
        List<String> words = Folding.words(typed);
        return Stream.<Predicate<CodeAndName>>of(
                        it -> it.code.equalsIgnoreCase(typed),
                        it -> Folding.words(it.name).equals(words),
                        it -> !words.isEmpty() && words.stream().allMatch(it::hasWordStarting))
                .map(fits -> known.stream()
                        .filter(fits)
                        .map(CodeAndName::code)
                        .distinct()
                        .toList())
                .filter(codes -> !codes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public String inWords() {
        return name.isEmpty() ? code : code + ", " + name;
    }

    private boolean hasWordStarting(String start) {
        return Folding.words(name).stream().anyMatch(word -> word.startsWith(start));
    }
}

package org.greenline.resources.radio;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** Moves a name between its written and its spoken form, whether or not it follows a scheme. */
public final class RadioWords {
    private final List<Cited<UnitWord>> words;
    private final Map<String, Cited<UnitWord>> bySpelling = new LinkedHashMap<>();
    private final List<String> agencyLetters;

    private RadioWords(Manual manual) {
        words = manual.rules(UnitWord.KIND);
        for (Cited<UnitWord> word : words) {
            Stream.concat(Stream.of(word.rule().word(), word.rule().prefix()), word.rule().variants().stream())
                    .forEach(spelling -> bySpelling.putIfAbsent(IdentifierTokens.key(spelling), word));
        }
        agencyLetters = manual.rules(AgencyNumber.KIND).stream()
                .map(row -> IdentifierTokens.key(row.rule().number()).replaceAll("\\d", ""))
                .filter(letters -> !letters.isEmpty())
                .distinct()
                .toList();
    }

    public static RadioWords of(Manual manual) {
        return manual.compiled(RadioWords.class, RadioWords::new);
    }

    public Optional<Cited<UnitWord>> find(String spelling) {
        return Optional.ofNullable(bySpelling.get(IdentifierTokens.key(spelling)));
    }

    /** Takes a name apart. An agency's letter goes with the number, so EN6180 is E and N6180. */
    public IdentifierTokens hear(String text) {
        IdentifierTokens tokens = IdentifierTokens.of(text);
        if (tokens.number().isEmpty() || find(tokens.word()).isPresent()) {
            return tokens;
        }
        for (String letters : agencyLetters) {
            if (tokens.word().endsWith(letters)) {
                String before = tokens.word().substring(0, tokens.word().length() - letters.length());
                if (before.isEmpty() || before.endsWith(" ") || find(before).isPresent()) {
                    return new IdentifierTokens(before.strip(), letters + tokens.number(), tokens.tail());
                }
            }
        }
        return tokens;
    }

    /** "Engine seventy-five eighty" is written E7580. Empty when the text cannot be a name. */
    public String write(String text) {
        IdentifierTokens tokens = hear(text);
        if (tokens.number().isEmpty()) {
            return tokens.word();
        }
        String prefix = find(tokens.word()).map(word -> word.rule().prefix()).orElse(tokens.word());
        return IdentifierTokens.key(prefix + tokens.number()) + (tokens.tail().length() > 1 ? " " : "") + tokens.tail();
    }

    /** E7580 is said "Engine seventy-five eighty". */
    public String speak(String text) {
        IdentifierTokens tokens = hear(text);
        if (tokens.number().isEmpty()) {
            return WordUtils.capitalizeFully(tokens.word());
        }
        return speak(find(tokens.word()).map(word -> word.rule().word()).orElse(tokens.word()), tokens, tokens.tail());
    }

    public static String speak(String before, IdentifierTokens tokens, String after) {
        return Stream.of(before, tokens.number().replaceAll("\\d", ""), NumberWords.speak(tokens.digits()), after)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The words that a rule names, however it spells them. */
    public List<UnitWord> all(List<String> spellings) {
        return spellings.stream()
                .flatMap(it -> find(it).stream())
                .map(Cited::rule)
                .toList();
    }

    public boolean among(@Nullable Cited<UnitWord> word, List<String> spellings) {
        return word != null && all(spellings).contains(word.rule());
    }

    /** The words that a kind of unit goes by, those that usually mean it first. */
    public List<UnitWord> forKind(String kind) {
        return words.stream()
                .map(Cited::rule)
                .filter(word -> word.kinds().contains(kind))
                .sorted(Comparator.comparingInt(word -> word.kinds().indexOf(kind)))
                .toList();
    }

    List<String> spellings() {
        return List.copyOf(bySpelling.keySet());
    }
}

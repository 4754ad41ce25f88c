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
                    .forEach(spelling -> bySpelling.putIfAbsent(Heard.key(spelling), word));
        }
        agencyLetters = manual.rules(AgencyNumber.KIND).stream()
                .map(row -> Heard.key(row.rule().number()).replaceAll("\\d", ""))
                .filter(letters -> !letters.isEmpty())
                .distinct()
                .toList();
    }

    public static RadioWords of(Manual manual) {
        return manual.compiled(RadioWords.class, RadioWords::new);
    }

    public Optional<Cited<UnitWord>> find(String spelling) {
        return Optional.ofNullable(bySpelling.get(Heard.key(spelling)));
    }

    /** Takes a name apart. An agency's letter goes with the number, so EN6180 is E and N6180. */
    public Heard hear(String text) {
        Heard heard = Heard.of(text);
        if (heard.number().isEmpty() || find(heard.word()).isPresent()) {
            return heard;
        }
        for (String letters : agencyLetters) {
            if (heard.word().endsWith(letters)) {
                String before = heard.word().substring(0, heard.word().length() - letters.length());
                if (before.isEmpty() || before.endsWith(" ") || find(before).isPresent()) {
                    return new Heard(before.strip(), letters + heard.number(), heard.tail());
                }
            }
        }
        return heard;
    }

    /** "Engine seventy-five eighty" is written E7580. Empty when the text cannot be a name. */
    public String write(String text) {
        Heard heard = hear(text);
        if (heard.number().isEmpty()) {
            return heard.word();
        }
        String prefix = find(heard.word()).map(word -> word.rule().prefix()).orElse(heard.word());
        return Heard.key(prefix + heard.number()) + (heard.tail().length() > 1 ? " " : "") + heard.tail();
    }

    /** E7580 is said "Engine seventy-five eighty". */
    public String speak(String text) {
        Heard heard = hear(text);
        if (heard.number().isEmpty()) {
            return WordUtils.capitalizeFully(heard.word());
        }
        return speak(find(heard.word()).map(word -> word.rule().word()).orElse(heard.word()), heard, heard.tail());
    }

    static String speak(String before, Heard heard, String after) {
        return Stream.of(before, heard.number().replaceAll("\\d", ""), NumberWords.speak(heard.digits()), after)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The words that a rule names, however it spells them. */
    List<UnitWord> all(List<String> spellings) {
        return spellings.stream()
                .flatMap(it -> find(it).stream())
                .map(Cited::rule)
                .toList();
    }

    boolean among(@Nullable Cited<UnitWord> word, List<String> spellings) {
        return word != null && all(spellings).contains(word.rule());
    }

    /** The words that a kind of unit goes by, those that usually mean it first. */
    List<UnitWord> forKind(String kind) {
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

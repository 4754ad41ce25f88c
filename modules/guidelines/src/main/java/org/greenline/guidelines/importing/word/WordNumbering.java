package org.greenline.guidelines.importing.word;

import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.source.SourceLine;

/** Word stores no automatic number, only how to count. This counts as Word does, paragraph by paragraph. */
final class WordNumbering {
    private static final int LEVELS = 9;
    private static final int UNSTARTED = -1;
    private static final int LETTERS = 26;
    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");

    /** @param level from 0 */
    record Label(String text, int level) {}

    private final Map<String, WordElement> lists = new HashMap<>();
    private final Map<String, WordElement> schemes = new HashMap<>();
    // Lists that share a scheme share its counters, unless one of them restarts.
    private final Map<WordElement, int[]> counters = new HashMap<>();
    private final Set<String> restarted = new HashSet<>();
    private final NumberFormat roman = NumberFormat.getInstance(new ULocale("en@numbers=roman"));
    private final WordStyles styles;

    WordNumbering(List<WordElement> parts, WordStyles styles) {
        this.styles = styles;
        for (WordElement part : parts) {
            part.children("num").forEach(list -> lists.put(list.attribute("numId"), list));
            part.children("abstractNum").forEach(scheme -> schemes.put(scheme.attribute("abstractNumId"), scheme));
        }
    }

    Optional<Label> next(WordElement paragraph) {
        return styles.find(paragraph, "pPr", "numPr", "numId")
                .flatMap(WordElement::value)
                .map(lists::get)
                .flatMap(list -> scheme(list).flatMap(scheme -> next(list, scheme, levelOf(paragraph, scheme))));
    }

    private Optional<Label> next(WordElement list, WordElement scheme, int level) {
        int[] counts = counters.computeIfAbsent(
                scheme,
                unused -> IntStream.generate(() -> UNSTARTED).limit(LEVELS).toArray());
        for (int i = 0; i <= level; i++) {
            Optional<Integer> restart = override(list, i).flatMap(override -> override.number("startOverride"));
            boolean first = restart.isPresent() && restarted.add(list.attribute("numId") + "/" + i);
            if (first || counts[i] == UNSTARTED) {
                counts[i] = restart.orElse(definition(list, scheme, i)
                        .flatMap(lvl -> lvl.number("start"))
                        .orElse(1));
            } else if (i == level) {
                counts[i]++;
            }
        }
        Arrays.fill(counts, level + 1, LEVELS, UNSTARTED);
        return definition(list, scheme, level).map(lvl -> {
            if (lvl.value("numFmt").orElse("").equals("bullet")) {
                return new Label(SourceLine.BULLET.strip(), level);
            }
            String text = PLACEHOLDER.matcher(lvl.value("lvlText").orElse("")).replaceAll(found -> {
                int shown = Integer.parseInt(found.group(1)) - 1;
                String format = definition(list, scheme, shown)
                        .flatMap(other -> other.value("numFmt"))
                        .orElse("");
                return spell(Math.max(counts[shown], 0), lvl.find("isLgl").isPresent() ? "decimal" : format);
            });
            return new Label(text, level);
        });
    }

    private int levelOf(WordElement paragraph, WordElement scheme) {
        String style = paragraph.value("pPr", "pStyle").orElse("");
        int level = paragraph
                .number("pPr", "numPr", "ilvl")
                .or(() -> scheme.children("lvl").stream()
                        .filter(lvl -> lvl.value("pStyle").equals(Optional.of(style)))
                        .map(lvl -> Integer.valueOf(lvl.attribute("ilvl")))
                        .findFirst())
                .or(() -> styles.find(paragraph, "pPr", "numPr", "ilvl").flatMap(WordElement::number))
                .orElse(0);
        return Math.min(level, LEVELS - 1);
    }

    private Optional<WordElement> scheme(WordElement list) {
        return list.value("abstractNumId")
                .map(schemes::get)
                .map(scheme -> scheme.value("numStyleLink")
                        .flatMap(link -> schemes.values().stream()
                                .filter(other -> other.value("styleLink").equals(Optional.of(link)))
                                .findFirst())
                        .orElse(scheme));
    }

    private static Optional<WordElement> definition(WordElement list, WordElement scheme, int level) {
        return override(list, level)
                .flatMap(override -> override.find("lvl"))
                .or(() -> at(scheme.children("lvl"), level));
    }

    private static Optional<WordElement> override(WordElement list, int level) {
        return at(list.children("lvlOverride"), level);
    }

    private static Optional<WordElement> at(List<WordElement> levels, int level) {
        return levels.stream()
                .filter(lvl -> lvl.attribute("ilvl").equals(String.valueOf(level)))
                .findFirst();
    }

    private String spell(int count, String format) {
        return switch (format) {
            case "upperLetter" -> letters('A', count);
            case "lowerLetter" -> letters('a', count);
            case "upperRoman" -> roman.format(count);
            case "lowerRoman" -> roman.format(count).toLowerCase(Locale.ROOT);
            case "decimalZero" -> (count < 10 ? "0" : "") + count;
            case "none" -> "";
            default -> String.valueOf(count);
        };
    }

    private static String letters(char first, int count) {
        return count < 1
                ? ""
                : Character.toString(first + (count - 1) % LETTERS).repeat((count - 1) / LETTERS + 1);
    }
}

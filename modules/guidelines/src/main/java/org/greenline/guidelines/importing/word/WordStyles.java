package org.greenline.guidelines.importing.word;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A Word file's styles. A paragraph takes what it does not say itself from its style, and that from its base. */
final class WordStyles {
    private static final int LONGEST_CHAIN = 20;
    private static final int BODY_LEVEL = 9;

    private final Map<String, WordElement> styles = new HashMap<>();

    WordStyles(List<WordElement> parts) {
        parts.forEach(part -> part.children("style").forEach(style -> styles.put(style.attribute("styleId"), style)));
    }

    /** The paragraph itself, then its styles from the nearest. */
    List<WordElement> chain(WordElement paragraph) {
        List<WordElement> chain = new ArrayList<>(List.of(paragraph));
        WordElement style = styles.get(paragraph.value("pPr", "pStyle").orElse("Normal"));
        while (style != null && chain.size() < LONGEST_CHAIN) {
            chain.add(style);
            style = styles.get(style.value("basedOn").orElse(""));
        }
        return chain;
    }

    Optional<WordElement> find(WordElement paragraph, String... path) {
        return chain(paragraph).stream()
                .flatMap(holder -> holder.find(path).stream())
                .findFirst();
    }

    /** A property of a run's letters. */
    Optional<WordElement> ofRun(WordElement run, WordElement paragraph, String property) {
        return run.find("rPr", property)
                .or(() -> run.value("rPr", "rStyle").map(styles::get).flatMap(style -> style.find("rPr", property)))
                .or(() -> find(paragraph, "rPr", property));
    }

    String name(WordElement paragraph) {
        return find(paragraph, "name").flatMap(WordElement::value).orElse("").toLowerCase(Locale.ROOT);
    }

    /** The title is level 1, and Heading 1 below it. */
    int headingLevel(WordElement paragraph) {
        String name = name(paragraph);
        if (name.matches("heading \\d")) {
            return name.charAt(name.length() - 1) - '0' + 1;
        }
        int outline = find(paragraph, "pPr", "outlineLvl")
                .flatMap(WordElement::number)
                .orElse(BODY_LEVEL);
        return name.equals("title") ? 1 : outline < BODY_LEVEL ? outline + 2 : 0;
    }
}

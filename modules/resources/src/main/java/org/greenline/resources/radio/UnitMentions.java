package org.greenline.resources.radio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds units in running text by their whole names, so that "Engine two eleven" does not mention Engine two. */
public final class UnitMentions {
    private static final Pattern NEXT_WORD = Pattern.compile("[ -]([A-Z]+)");
    private static final Pattern DASH_AND_DIGIT = Pattern.compile("-\\d");

    private record Name(String text, long unit, boolean spoken) {}

    private final RadioWords words;
    private final List<Name> longestFirst;

    private UnitMentions(RadioWords words, Map<String, Name> names) {
        this.words = words;
        longestFirst = names.values().stream()
                .filter(name -> !name.text().isEmpty())
                .sorted(Comparator.comparingInt(name -> -name.text().length()))
                .toList();
    }

    /** Looks for the designators as they are written. The map gives the id of each one's unit. */
    public static UnitMentions written(Map<String, Long> designators, RadioWords words) {
        return new UnitMentions(words, writtenNames(designators));
    }

    /** As {@link #written}, and also as they are said on the air. */
    public static UnitMentions writtenOrSpoken(Map<String, Long> designators, RadioWords words) {
        Map<String, Name> names = writtenNames(designators);
        designators.forEach((designator, unit) ->
                names.computeIfAbsent(capitals(words.speak(designator)), text -> new Name(text, unit, true)));
        return new UnitMentions(words, names);
    }

    /** The units' ids, in the order of their first mention. */
    public Set<Long> in(String text) {
        String line = capitals(text);
        Set<Long> units = new LinkedHashSet<>();
        int at = 0;
        while (at < line.length()) {
            Optional<Name> name = nameAt(line, at);
            name.ifPresent(it -> units.add(it.unit()));
            at += name.map(it -> it.text().length()).orElse(1);
        }
        return units;
    }

    /** The unit whose name the text begins with. */
    public Optional<Long> opening(String text) {
        return nameAt(capitals(text), 0).map(Name::unit);
    }

    private Optional<Name> nameAt(String line, int start) {
        if (start > 0 && Character.isLetterOrDigit(line.charAt(start - 1))) {
            return Optional.empty();
        }
        for (Name name : longestFirst) {
            if (line.startsWith(name.text(), start)
                    && endsAt(line, start + name.text().length(), name)
                    && !endsALongerWord(line, start, name)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private static boolean endsAt(String line, int end, Name name) {
        if (end == line.length()) {
            return true;
        }
        if (Character.isLetterOrDigit(line.charAt(end))
                || DASH_AND_DIGIT.matcher(line).region(end, line.length()).lookingAt()) {
            return false;
        }
        Matcher next = NEXT_WORD.matcher(line).region(end, line.length());
        return !name.spoken() || !next.lookingAt() || NumberWords.end(List.of(next.group(1)), 0) == 0;
    }

    /** Duty Chief one is not Chief one. */
    private boolean endsALongerWord(String line, int start, Name name) {
        if (!name.spoken()
                || start < 2
                || line.charAt(start - 1) != ' '
                || !Character.isLetter(line.charAt(start - 2))) {
            return false;
        }
        String before = line.substring(line.lastIndexOf(' ', start - 2) + 1, start);
        String own = words.hear(name.text()).word();
        return words.find(before + own)
                .filter(longer -> !words.find(own).equals(Optional.of(longer)))
                .isPresent();
    }

    private static Map<String, Name> writtenNames(Map<String, Long> designators) {
        Map<String, Name> names = new HashMap<>();
        designators.forEach((text, unit) -> names.put(capitals(text), new Name(capitals(text), unit, false)));
        return names;
    }

    private static String capitals(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}

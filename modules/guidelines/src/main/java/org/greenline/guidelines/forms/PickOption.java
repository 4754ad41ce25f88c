package org.greenline.guidelines.forms;

import java.util.Arrays;
import java.util.Locale;

/**
 * One thing that can be picked.
 *
 * @param meaning may be empty
 * @param within the value that it belongs under, as a station does to an agency; empty on a list with no such parts
 */
public record PickOption(String value, String meaning, String within) {
    static final String BEFORE_MEANING = " — ";

    public PickOption(String value, String meaning) {
        this(value, meaning, "");
    }

    public String label() {
        return meaning.isEmpty() || meaning.equalsIgnoreCase(value.replace('_', ' '))
                ? value
                : value + BEFORE_MEANING + meaning;
    }

    boolean contains(String words) {
        String label = spaced(label());
        return Arrays.stream(spaced(words).split(" ")).allMatch(label::contains);
    }

    /** Lower for a closer match. */
    int distanceFrom(String words) {
        return spaced(value).equals(spaced(words)) ? 0 : spaced(value).startsWith(spaced(words)) ? 1 : 2;
    }

    private static String spaced(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

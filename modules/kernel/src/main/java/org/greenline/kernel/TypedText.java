package org.greenline.kernel;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text as a person typed or pasted it, made fit to store: trimmed, within a limit, and free of control characters. */
public final class TypedText {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private TypedText() {}

    /** One line that must be there. */
    public static String required(String field, String label, @Nullable String text, int limit) {
        String line = line(field, label, text, limit);
        if (line.isEmpty()) {
            throw new BadInput(field, label + " is required.");
        }
        return line;
    }

    /** One line, empty when nothing was typed. */
    public static String line(String field, String label, @Nullable String text, int limit) {
        return within(field, label, SPACES.matcher(clean(text)).replaceAll(" ").strip(), limit);
    }

    /** Several lines, empty when nothing was typed. */
    public static String lines(String field, String label, @Nullable String text, int limit) {
        return within(field, label, clean(text).strip(), limit);
    }

    /** In capitals, with single spaces. */
    public static String code(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
    }

    private static String clean(@Nullable String text) {
        if (text == null) {
            return "";
        }
        return CONTROLS.matcher(text.replace("\r\n", "\n").replace('\r', '\n')).replaceAll(" ");
    }

    private static String within(String field, String label, String text, int limit) {
        if (text.length() > limit) {
            throw new BadInput(
                    field, "%s has %,d characters; the limit is %,d.".formatted(label, text.length(), limit));
        }
        return text;
    }
}

package org.greenline.incidents.organisation;

import static java.util.Comparator.comparing;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/** The names of divisions and groups. A division is kept by its name alone, as "A", and a group as "Vent Group". */
public final class Divisions {

    /** Divisions by letter or number, then groups, then units with neither. */
    public static final Comparator<String> ORDER = comparing(String::isEmpty)
            .thenComparing(Divisions::isGroup)
            .thenComparing(name -> name.matches("\\d") ? "0" + name : name, String.CASE_INSENSITIVE_ORDER);

    static final int LONGEST = 40;

    /** Leaves room for the word "Group". */
    static final int LONGEST_TYPED = 34;

    private static final String FIELD = "division";
    private static final String GROUP = " Group";
    private static final Pattern TYPED = Pattern.compile(
            "(?:div(?:ision)?(?: |$)|(?<lead>group(?: |$)))?(?<name>.*?)(?<tail> group)?", CASE_INSENSITIVE);

    private Divisions() {}

    /** As a heading: "Division A", or "Vent Group". */
    public static String title(String name) {
        return name.isEmpty() ? "No division" : isGroup(name) ? name : "Division " + name;
    }

    /** Those that the manual names. */
    public static List<String> usual(Manual manual) {
        return manual.rules(DivisionName.KIND).stream()
                .map(it -> it.rule().name())
                .toList();
    }

    /** The name that "div alpha", "A", "group vent" or "vent group" means. Empty for "none". */
    public static String meant(Manual manual, @Nullable String typed) {
        Matcher parts = TYPED.matcher(TypedText.line(FIELD, "The division or group", typed, LONGEST_TYPED));
        String name = parts.matches() ? parts.group("name") : "";
        if (name.isEmpty()) {
            throw new BadInput(
                    FIELD, "Name the division or the group, as in \"div A\" or \"group vent\", or write \"div none\".");
        }
        if (name.equalsIgnoreCase("none")) {
            return "";
        }
        boolean group = parts.group("lead") != null || parts.group("tail") != null;
        return manual.rules(DivisionName.KIND).stream()
                .map(Cited::rule)
                .filter(it -> !group || isGroup(it.name()))
                .filter(it -> Stream.concat(Stream.of(it.name()), it.words().stream())
                        .anyMatch(word -> word.equalsIgnoreCase(name) || word.equalsIgnoreCase(name + GROUP)))
                .map(DivisionName::name)
                .findFirst()
                .orElseGet(() -> capitalised(name) + (group ? GROUP : ""));
    }

    /** A letter, or a floor's number. */
    static boolean isPlain(String name) {
        return name.matches("\\p{L}{0,2}|\\d{1,3}");
    }

    private static boolean isGroup(String name) {
        return name.endsWith(GROUP);
    }

    private static String capitalised(String name) {
        return isPlain(name)
                ? name.toUpperCase(Locale.ROOT)
                : Pattern.compile("(?<!\\S)\\p{L}")
                        .matcher(name.toLowerCase(Locale.ROOT))
                        .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
    }
}

package org.greenline.review.neris;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.greenline.guidelines.forms.PickOption;
import org.greenline.kernel.data.DataFormat;
import org.jspecify.annotations.Nullable;

/** Values as NERIS takes them: its lists, and its forms of text and time. */
final class NerisValues {
    static final String BETWEEN_LEVELS = "||";

    private static final int LONGEST_TEXT = 255;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ssxxx", Locale.US).withZone(ZoneOffset.UTC);

    private record Lists(Map<String, Map<String, List<String>>> types, Set<String> streetTypes) {}

    private static final Lists LISTS = DataFormat.resource(NerisValues.class, "values.yaml", Lists.class);

    /** Each with all its levels, as in FIRE||SPECIAL_FIRE||EXPLOSION. */
    static final Set<String> TYPES = wholeTypes();

    private NerisValues() {}

    /** The values at one level of the types, counted from 0, each within the value above it. */
    static List<PickOption> optionsAt(int level) {
        return TYPES.stream()
                .map(type -> type.split(Pattern.quote(BETWEEN_LEVELS), -1))
                .filter(levels -> levels.length > level)
                .map(levels -> new PickOption(levels[level], "", levels[level - 1]))
                .toList();
    }

    static boolean isStreetType(String type) {
        return LISTS.streetTypes().contains(type);
    }

    /** Cut to the limit of a field, which counts characters and not the halves that Java keeps some of them in. */
    static String cut(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT));
    }

    /** As {@link #cut}, but null for no text, since the API refuses an empty one. */
    static @Nullable String text(@Nullable String text) {
        return text == null || text.isBlank() ? null : cut(text);
    }

    static String stamp(Instant instant) {
        return STAMP.format(instant);
    }

    static @Nullable String stampIfAny(@Nullable Instant instant) {
        return instant == null ? null : stamp(instant);
    }

    private static Set<String> wholeTypes() {
        Set<String> types = new TreeSet<>();
        LISTS.types().forEach((category, groups) -> {
            if (groups.isEmpty()) {
                types.add(category);
            }
            groups.forEach((group, details) -> {
                if (details.isEmpty()) {
                    types.add(category + BETWEEN_LEVELS + group);
                }
                details.forEach(detail -> types.add(String.join(BETWEEN_LEVELS, category, group, detail)));
            });
        });
        return Set.copyOf(types);
    }
}

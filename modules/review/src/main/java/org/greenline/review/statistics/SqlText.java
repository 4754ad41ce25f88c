package org.greenline.review.statistics;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.greenline.kernel.DateBounds;

/**
 * Pieces of SQL that H2 and PostgreSQL read alike. Values are written out, not bound: a plan that PostgreSQL kept from
 * a day would be slow for a year, and H2 searches a bound list from end to end for each row.
 */
final class SqlText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final Instant EARLIEST = DateBounds.FIRST_DAY.atStartOfDay().toInstant(ZoneOffset.UTC);
    private static final Instant LATEST = DateBounds.LAST_DAY.atStartOfDay().toInstant(ZoneOffset.UTC);

    private SqlText() {}

    static String time(Instant at) {
        Instant held = at.isBefore(EARLIEST) ? EARLIEST : at.isAfter(LATEST) ? LATEST : at;
        return "timestamp with time zone '" + TIME.format(held) + "+00'";
    }

    /** A Unicode literal with all but letters and digits escaped, so that no text can end it. */
    static String text(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 128 && Character.isLetterOrDigit(c) ? Character.toString(c) : "\\+%06X".formatted(c))
                .collect(joining("", "U&'", "'"));
    }

    /** For {@code in}. No row has the id 0. */
    static String ids(Collection<Long> ids) {
        return ids.isEmpty() ? "(0)" : ids.stream().map(String::valueOf).collect(joining(", ", "(", ")"));
    }

    /** For {@code in}. No code is empty. */
    static String codes(Collection<String> codes) {
        return codes.isEmpty() ? "('')" : codes.stream().map(SqlText::text).collect(joining(", ", "(", ")"));
    }

    /** PostgreSQL 14 would go through a list after {@code not in} for each row. This one it hashes. */
    static String notIn(String id, Collection<Long> ids) {
        return ids.isEmpty() ? "true" : "(" + id + " in " + ids(ids) + ") is false";
    }

    /** The value for the last of the starts that the time has reached; the first value before that. */
    static String byTime(String time, List<Instant> starts, List<Integer> values) {
        return IntStream.range(1, starts.size())
                .mapToObj(n -> " when " + time + " < " + time(starts.get(n)) + " then " + values.get(n - 1))
                .collect(joining("", "case when false then 0", " else " + values.get(starts.size() - 1) + " end"));
    }

    /** The index of the last of the starts that the time has reached. */
    static String indexIn(String time, List<Instant> starts) {
        return byTime(time, starts, IntStream.range(0, starts.size()).boxed().toList());
    }
}

package org.greenline.kernel;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bounds of every date that comes in: the years of four digits. Both databases hold them all, and they take in the
 * first and last days that clients send for "always" and "never". A field may ask for less.
 *
 * <p>Each reader takes the field to blame, what to call it, and what to say of text that is no date at all.
 */
public final class DateBounds {
    private static final int FIRST_YEAR = 1;
    private static final int LAST_YEAR = 9999;

    public static final LocalDate FIRST_DAY = LocalDate.of(FIRST_YEAR, 1, 1);
    public static final LocalDate LAST_DAY = LocalDate.of(LAST_YEAR, 12, 31);

    private static final Pattern YEAR = Pattern.compile("([+-]?\\d{4,})-\\d\\d-");

    private DateBounds() {}

    public static LocalDate date(String field, String label, String text, String malformed) {
        return read(field, label, text, malformed, LocalDate::parse);
    }

    public static LocalDateTime localTime(String field, String label, String text, String malformed) {
        return read(field, label, text, malformed, LocalDateTime::parse);
    }

    public static Instant instant(String field, String label, String text, String malformed) {
        return read(field, label, text, malformed, OffsetDateTime::parse).toInstant();
    }

    public static LocalDate require(String field, String label, LocalDate date) {
        if (date.isBefore(FIRST_DAY) || date.isAfter(LAST_DAY)) {
            throw outside(field, label);
        }
        return date;
    }

    /** It is enough that the day is within the bounds in some time zone. */
    public static Instant require(String field, String label, Instant instant) {
        if (instant.isBefore(FIRST_DAY.atStartOfDay().toInstant(ZoneOffset.MAX))
                || !instant.isBefore(LAST_DAY.plusDays(1).atStartOfDay().toInstant(ZoneOffset.MIN))) {
            throw outside(field, label);
        }
        return instant;
    }

    /** The year is read first, since a browser's picker sends a long one without the sign that the parser wants. */
    private static <T> T read(String field, String label, String text, String malformed, Function<String, T> parser) {
        Matcher written = YEAR.matcher(text.strip());
        if (written.lookingAt()) {
            double year = Double.parseDouble(written.group(1));
            if (year < FIRST_YEAR || year > LAST_YEAR) {
                throw outside(field, label);
            }
        }
        try {
            return parser.apply(text.strip());
        } catch (DateTimeParseException e) {
            throw new BadInput(field, malformed);
        }
    }

    private static BadInput outside(String field, String label) {
        return new BadInput(field, label + " must be from " + FIRST_DAY + " to " + LAST_DAY + ".");
    }
}

package org.greenline.kernel;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times as a dispatcher types them, such as "1402", "5 min ago" or "0700 tomorrow", and as an answer says them back. */
public final class TypedTime {

    private static final String CLOCK = "(?:\\d{1,2}(?::\\d\\d)? ?[ap]m|\\d{1,2}:\\d\\d(?::\\d\\d)?|\\d{4})";
    private static final String LENGTH = "\\d{1,4}(?:\\.\\d\\d?)? ?(?:minutes?|mins?|m|hours?|hrs?|h|days?|d)";
    private static final String INSTANT = "\\d{4}-\\d\\d-\\d\\dT[\\d:.+Z-]{5,30}";

    /** A regular expression, with no groups, for what {@link #past} reads. */
    public static final String PAST = "(?:" + INSTANT + "|" + LENGTH + " ago|" + CLOCK + ")";

    /** A regular expression, with no groups, for what {@link #coming} reads. */
    public static final String COMING =
            "(?:" + INSTANT + "|tomorrow " + CLOCK + "|" + CLOCK + " tomorrow|" + LENGTH + "|" + CLOCK + "|\\d{1,3})";

    /** Above this, a bare number is more likely a time of day that lacks its 0. */
    private static final int MOST_BARE_MINUTES = 240;

    private static final Pattern HALF_DAY = Pattern.compile("(\\d{1,2})(?::(\\d\\d))? ?([ap])m");
    private static final Pattern WHOLE_DAY = Pattern.compile("(\\d{1,2}):?(\\d\\d)(?::(\\d\\d))?");

    private TypedTime() {}

    /** A time of day is the latest such time up to {@code latest}; "ago" counts back from {@code now}. */
    public static Instant past(String field, String typed, ZonedDateTime now, Instant latest) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        if (!text.matches("(?i)" + PAST)) {
            throw new BadInput(field, "“" + typed + "” is not a time. Write 1402, 14:02 or 5 min ago.");
        }
        if (text.endsWith(" ago")) {
            return now.toInstant().minus(length(text));
        }
        if (text.contains("-")) {
            Instant given = instant(field, text);
            if (given.isAfter(now.toInstant())) {
                throw new BadInput(field, said(given, now) + " has not come yet.");
            }
            return given;
        }
        return around(timeOfDay(field, text), latest.atZone(now.getZone()))
                .filter(at -> !at.isAfter(latest))
                .max(naturalOrder())
                .orElseThrow();
    }

    /** A bare number is minutes, and a time of day is the next such time. Refuses what is further off than {@code most}. */
    public static Instant coming(String field, String typed, ZonedDateTime now, Duration most) {
        String text = typed.strip().toLowerCase(Locale.ROOT).replaceFirst("^(?:until|till|at|for|in) ", "");
        if (!text.matches("(?i)" + COMING) || (text.matches("\\d{3}") && Integer.parseInt(text) > MOST_BARE_MINUTES)) {
            throw new BadInput(field, "“" + typed + "” is not a time. Write 20 min, 2 h, 1430 or 0700 tomorrow.");
        }
        Instant at = next(field, text, now);
        if (!at.isAfter(now.toInstant())) {
            throw new BadInput(field, said(at, now) + " has passed. Give a later time.");
        }
        if (at.isAfter(now.toInstant().plus(most))) {
            String limit = most.toDays() > 1 ? most.toDays() + " days" : most.toHours() + " hours";
            throw new BadInput(field, said(at, now) + " is more than " + limit + " from now. Check the time.");
        }
        return at;
    }

    /** The next time that the clock shows this. Refuses it if the clocks skip it first. */
    public static Instant next(String field, LocalTime time, ZonedDateTime now) {
        Instant at = around(time, now)
                .filter(it -> it.isAfter(now.toInstant()))
                .min(naturalOrder())
                .orElseThrow();
        CentreTime.onTheClock(field, LocalDate.ofInstant(at, now.getZone()).atTime(time), now.getZone());
        return at;
    }

    /** The time of day, with its date unless that is today's. */
    public static String said(Instant at, ZonedDateTime now) {
        return said(at, now, "HH:mm");
    }

    public static String saidToTheSecond(Instant at, ZonedDateTime now) {
        return said(at, now, "HH:mm:ss");
    }

    private static String said(Instant at, ZonedDateTime now, String pattern) {
        ZonedDateTime local = at.atZone(now.getZone());
        String day = local.toLocalDate().equals(now.toLocalDate()) ? "" : " 'on' MMM d";
        return DateTimeFormatter.ofPattern(pattern + day, Locale.US).format(local);
    }

    private static Instant next(String field, String text, ZonedDateTime now) {
        if (text.contains("-")) {
            return instant(field, text);
        }
        if (text.contains("tomorrow")) {
            LocalTime time = timeOfDay(field, text.replace("tomorrow", "").strip());
            return CentreTime.onTheClock(field, now.toLocalDate().plusDays(1).atTime(time), now.getZone());
        }
        if (text.matches(CLOCK)) {
            return next(field, timeOfDay(field, text), now);
        }
        return now.toInstant().plus(length(text));
    }

    /** Yesterday's, today's and tomorrow's, and both where the clocks go back. */
    private static Stream<Instant> around(LocalTime time, ZonedDateTime day) {
        return Stream.of(-1, 0, 1)
                .map(days -> day.toLocalDate().plusDays(days).atTime(time).atZone(day.getZone()))
                .flatMap(at -> Stream.of(at.withEarlierOffsetAtOverlap(), at.withLaterOffsetAtOverlap()))
                .map(ZonedDateTime::toInstant);
    }

    private static Instant instant(String field, String text) {
        String written = text.toUpperCase(Locale.ROOT);
        return DateBounds.instant(field, "The time", written, "Write an instant as 2025-12-09T08:00:00Z.");
    }

    /** Reads "20", "20 min" or "1.5 h". */
    public static Duration length(String text) {
        String unit = text.replaceFirst("^[\\d. ]+", "");
        int seconds = unit.startsWith("d") ? 86_400 : unit.startsWith("h") ? 3_600 : 60;
        return Duration.ofSeconds(Math.round(Double.parseDouble(text.replaceFirst("[^\\d.].*", "")) * seconds));
    }

    /** Reads "1402", "14:02" or "2:02pm". */
    public static LocalTime timeOfDay(String field, String text) {
        Matcher half = HALF_DAY.matcher(text);
        Matcher whole = WHOLE_DAY.matcher(text);
        if (half.matches() && number(half, 1) <= 12 && number(half, 2) < 60) {
            return LocalTime.of(number(half, 1) % 12 + (half.group(3).equals("p") ? 12 : 0), number(half, 2));
        }
        if (whole.matches() && number(whole, 1) < 24 && number(whole, 2) < 60 && number(whole, 3) < 60) {
            return LocalTime.of(number(whole, 1), number(whole, 2), number(whole, 3));
        }
        throw new BadInput(field, "“" + text + "” is not a time of day.");
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(requireNonNullElse(match.group(group), "0"));
    }
}

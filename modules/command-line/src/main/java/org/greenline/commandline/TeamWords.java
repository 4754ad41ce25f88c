package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.escalation.Ask;
import org.greenline.escalation.Ask.TeamOrders;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.CentreTime;
import org.greenline.kernel.TypedTime;
import org.jspecify.annotations.Nullable;

/** A team as it is typed: "C at Fairgrounds 0700 tomorrow". A time makes it planned, and "now" forms it at the scene. */
record TeamWords(String what, TeamOrders orders) {

    /** A number after one of these is a part of the place. */
    private static final String NUMBERED = "station|sta|gate|hwy|highway|route|exit|lot|building|post";

    private static final String LEAD = "(?:^| )(?:(?:at|by|for|on) )?";
    private static final Pattern DAY = pattern(
            LEAD
                    + "(today|tonight|tomorrow|tmrw|tmw|(?:mon|tues|wednes|thurs|fri|satur|sun)day)(?: (?:morning|evening|night))?(?= |$)");

    /** Four plain digits are a time only where no street follows them. */
    private static final Pattern TIME = pattern(
            "(?<!\\b(?:" + NUMBERED + ")(?= \\d+(?: |$)))" + LEAD
                    + "(?:(?<h12>\\d{1,2})(?::?(?<m12>\\d\\d))? ?(?<half>[ap])\\.?m\\.?"
                    + "|(?<h>\\d{1,2}(?=:)|0\\d|\\d\\d(?=\\d\\d(?: ?h(?:rs|ours)?\\b|$| at ))):?(?<m>\\d\\d)(?: ?h(?:rs|ours)?)?|(?<noon>noon))(?= |$)");

    private static final Pattern AFTER = pattern("(?:^| )in (\\d{1,3}|an) ?(?:(h|hrs?|hours?)|mins?|minutes?)(?= |$)");
    private static final Pattern VAGUE = pattern(
            "\\b(?:morning|afternoon|evening|midnight|dawn|sunrise|first light|later|planned|next (?:week|shift))$|\\b\\d{1,2}/\\d{1,2}\\b|\\b\\d{4}-\\d\\d?-\\d\\d?\\b|\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)\\.? \\d{1,2}(?:st|nd|rd|th)?$|\\bat \\d{1,2}$|\\b(?:shift|period)\\b|(?<!\\b(?:"
                    + NUMBERED + ")) \\d[0-5]\\d$");
    private static final Pattern NO_PLACE = pattern(
            "\\b(?:not|cancel\\w*|disregard|hold|if|when|unless|until|stand ?by)\\b|(?:\\b(?:and|plus|with)|,) (?:\\d{1,2}|an?) \\p{L}");
    private static final Pattern PLACE = pattern("(.*?)(?: at (.+?))??( now)?");

    private static final Pattern PAGE_AHEAD = pattern("(.+?),? (?:and )?page(?: ahead| now)?(?::? (.+))?");

    static TeamWords read(String typed, ZonedDateTime now) {
        Matcher ahead = PAGE_AHEAD.matcher(typed);
        // "Page Mill Rd" is a place. The verb comes after the time, and before nothing but units.
        boolean paged = ahead.matches()
                && Stream.of(TIME, AFTER)
                        .anyMatch(it -> it.matcher(ahead.group(1)).find())
                && !ahead.group(1).matches("(?i).* at(?: \\d+)?")
                && (ahead.group(2) == null || ahead.group(2).matches(".*\\d.*"));
        return paged
                ? read(ahead.group(1), Objects.requireNonNullElse(ahead.group(2), ""), now)
                : read(typed, null, now);
    }

    private static TeamWords read(String typed, @Nullable String pageAhead, ZonedDateTime now) {
        Matcher day = DAY.matcher(typed);
        String dayWord = day.find() ? day.group(1).toLowerCase(Locale.ROOT) : "";
        String rest = day.replaceFirst("");
        Matcher time = TIME.matcher(rest);
        Matcher after = AFTER.matcher(rest);
        Instant reportAt = null;
        if (time.find()) {
            reportAt = on(dayWord, timeOf(time), now);
            rest = time.replaceFirst("");
        } else if (dayWord.isEmpty() && after.find()) {
            reportAt = now.toInstant()
                    .plus(TypedTime.length(
                            after.group(1).replaceFirst("(?i)an", "1") + (after.group(2) == null ? " min" : " h")));
            rest = after.replaceFirst("");
        }
        if ((reportAt == null && !dayWord.isEmpty()) || VAGUE.matcher(rest).find()) {
            throw CommandGrammar.bad(
                    "Give a planned team's time as in \"0700 tomorrow\", or use the request form for a date.");
        }
        Matcher place = PLACE.matcher(rest.strip());
        if (!place.matches()) {
            throw CommandGrammar.bad("Give the team's type, as in \"st C at Fairgrounds\".");
        }
        if (place.group(2) != null && NO_PLACE.matcher(place.group(2)).find()) {
            throw CommandGrammar.bad("“" + place.group(2)
                    + "” does not look like a place. Ask for one thing at a time, or use the request form.");
        }
        Ask.Urgency need = reportAt == null ? Ask.Urgency.IMMEDIATE : Ask.Urgency.PLANNED;
        return new TeamWords(
                place.group(1),
                new TeamOrders(need, reportAt, place.group(2), place.group(3) != null, null, null, null, pageAhead));
    }

    Ask strikeTeam() {
        return new Ask.StrikeTeamOf(what, orders);
    }

    Ask taskForce() {
        return new Ask.TaskForceOf(what, orders);
    }

    private static LocalTime timeOf(Matcher time) {
        if (time.group("noon") != null) {
            return LocalTime.NOON;
        }
        boolean halves = time.group("half") != null;
        String typed = halves
                ? time.group("h12") + ":" + Objects.requireNonNullElse(time.group("m12"), "00")
                        + time.group("half").toLowerCase(Locale.ROOT) + "m"
                : time.group("h") + ":" + time.group("m");
        try {
            return TypedTime.timeOfDay(CommandLine.FIELD, typed);
        } catch (BadInput notATime) {
            throw CommandGrammar.bad("“" + time.group().strip()
                    + "” is not a time of day. If it is a part of the place, use the request form.");
        }
    }

    /** With no day, or a day of the week, the next such time. */
    private static Instant on(String day, LocalTime time, ZonedDateTime now) {
        if (day.isEmpty() || day.equals("tonight")) {
            return TypedTime.next(CommandLine.FIELD, time, now);
        }
        LocalDate date = now.toLocalDate();
        if (day.startsWith("tom") || day.startsWith("tm")) {
            date = date.plusDays(1);
        } else if (!day.equals("today")) {
            LocalDate first = time.isAfter(now.toLocalTime()) ? date : date.plusDays(1);
            date = first.with(TemporalAdjusters.nextOrSame(DayOfWeek.valueOf(day.toUpperCase(Locale.ROOT))));
        }
        return CentreTime.onTheClock(CommandLine.FIELD, date.atTime(time), now.getZone());
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, CASE_INSENSITIVE);
    }
}

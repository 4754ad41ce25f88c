package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.escalation.Ask;
import org.greenline.escalation.Ask.TeamOrders;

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
            "\\b(?:morning|afternoon|evening|midnight|dawn|sunrise|first light|later|planned|next (?:week|shift))$|\\b\\d{1,2}/\\d{1,2}\\b|\\bat \\d{1,2}$|\\b(?:shift|period)\\b|(?<!\\b(?:"
                    + NUMBERED + ")) \\d[0-5]\\d$");
    private static final Pattern NO_PLACE = pattern(
            "\\b(?:not|cancel\\w*|disregard|hold|if|when|unless|until|stand ?by)\\b|(?:\\b(?:and|plus|with)|,) (?:\\d{1,2}|an?) \\p{L}");
    private static final Pattern PLACE = pattern("(.*?)(?: at (.+?))??( now)?");

    static TeamWords read(String typed, ZonedDateTime now) {
        Matcher day = DAY.matcher(typed);
        String dayWord = day.find() ? day.group(1).toLowerCase(Locale.ROOT) : "";
        String rest = day.replaceFirst("");
        Matcher time = TIME.matcher(rest);
        Matcher after = AFTER.matcher(rest);
        ZonedDateTime reportAt = null;
        if (time.find()) {
            reportAt = on(dayWord, timeOf(time), now);
            rest = time.replaceFirst("");
        } else if (dayWord.isEmpty() && after.find()) {
            long count = after.group(1).equalsIgnoreCase("an") ? 1 : Long.parseLong(after.group(1));
            reportAt = now.plusMinutes(after.group(2) == null ? count : count * 60);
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
                new TeamOrders(
                        need,
                        reportAt == null ? null : reportAt.toInstant(),
                        place.group(2),
                        place.group(3) != null,
                        null,
                        null,
                        null));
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
        int hour = Integer.parseInt(time.group(halves ? "h12" : "h"));
        int minute = Integer.parseInt(Objects.requireNonNullElse(time.group(halves ? "m12" : "m"), "0"));
        if (hour > (halves ? 12 : 23) || minute > 59) {
            throw CommandGrammar.bad("“" + time.group().strip()
                    + "” is not a time of day. If it is a part of the place, use the request form.");
        }
        return LocalTime.of(halves ? hour % 12 + (time.group("half").equalsIgnoreCase("p") ? 12 : 0) : hour, minute);
    }

    /** With no day, or a day of the week, the next such time. */
    private static ZonedDateTime on(String day, LocalTime time, ZonedDateTime now) {
        ZonedDateTime at = now.toLocalDate().atTime(time).atZone(now.getZone());
        if (day.equals("today")) {
            return at;
        }
        if (day.startsWith("tom") || day.startsWith("tm")) {
            return at.plusDays(1);
        }
        boolean anyDay = day.isEmpty() || day.equals("tonight");
        while (!at.isAfter(now) || !(anyDay || at.getDayOfWeek().name().equalsIgnoreCase(day))) {
            at = at.plusDays(1);
        }
        return at;
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, CASE_INSENSITIVE);
    }
}

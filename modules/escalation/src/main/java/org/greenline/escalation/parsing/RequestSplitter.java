package org.greenline.escalation.parsing;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.escalation.Ask;
import org.jspecify.annotations.Nullable;

/** Takes apart what the field asks for in one breath: "second alarm, 2 water tenders and an ambulance". */
public final class RequestSplitter {

    /** One thing that was said. It has no ask if it calls something off or sets a condition, which a person must judge. */
    public record Part(String words, @Nullable Ask ask) {

        public boolean asksForMore() {
            return MORE.matcher(words).find();
        }

        /** Such as "for a burn victim"; empty when none is given. */
        public String purpose() {
            Matcher purpose = PURPOSE.matcher(words);
            return purpose.find() ? purpose.group().strip() : "";
        }
    }

    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth");
    private static final List<String> COUNTS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private static final String CALLING_OFF =
            "cancel\\w*|disregard|no|not|don['’]?t|won['’]?t|never ?mind|negative|hold|release|return|recall|stop|"
                    + "stand down|turn (?:back|around)|without|unneeded|unnecessary|enough|scratch|belay|downgrade";
    private static final Pattern HELD_BACK =
            pattern("\\b(?:" + CALLING_OFF + "|if|unless|maybe|may|might|possibly|later|instead)\\b");
    private static final Pattern ONLY_CALLING_OFF =
            pattern("(?:" + CALLING_OFF + ")(?: (?:that|it|them|those|needed|required))*");
    private static final Pattern CANCELLING = pattern(
            "(?:cancel|disregard|scratch|belay|never ?mind) (?:the |that )?(.+)|(?:the )?(.+?),? (?:not needed|cancell?ed|disregard)");
    private static final Pattern MORE = pattern("\\b(?:more|another|additional|extra|second|third)\\b");
    private static final Pattern PURPOSE = pattern(" for .+");

    /** Not inside a name such as PG&E, whose last letter would be taken for an engine. */
    private static final Pattern BETWEEN_PIECES =
            pattern("(?:[+&]|\\b(?:and|plus)\\b)(?! ?[b-z]\\b(?! ?\\d))|(?<=alarm) with ");

    private static final String ASKING =
            "(?:but |then )?(?:we |i )?(?:still |also )?(?:send|need|needs|request|requesting|add|start|give me|get me|strike(?! team))(?: me| us)? ";
    private static final Pattern ASKS = pattern(ASKING);
    private static final Pattern ALARM = pattern(
            "(?:an? |the )?(?:full )?(?:(" + String.join("|", ORDINALS)
                    + "|another|next|additional|\\d{1,2}(?=st|nd|rd|th))(?:st|nd|rd|th)?[ -]alarm|alarm (\\d{1,2}))(?: assignment)?");
    private static final String HOW_MANY =
            "(?:(\\d|" + String.join("|", COUNTS) + ") |an? |another )?(?:more |additional )?";
    private static final Pattern STRIKE_TEAM = pattern(HOW_MANY + "(.*?) ?strike ?teams?(?: of)? ?(.*)");
    private static final Pattern TASK_FORCE = pattern(HOW_MANY + "(.*?) ?task ?forces?(?: of)? ?(.*)");
    private static final Pattern UPGRADE = pattern("(?:an )?upgrade (.+)|(?:an? |the )?(?:full )?(.+) assignment");

    private RequestSplitter() {}

    /** The parts in order. The alarm level is the incident's, for "another alarm". */
    public static List<Part> read(String text, int alarmLevel) {
        List<String> clauses = Arrays.stream(text.split("(?i)[,;]|\\.(?:\\s|$)|(?=\\bbut\\b)", -1))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .toList();
        List<Part> parts = new ArrayList<>();
        boolean heldBack = false;
        for (int i = 0; i < clauses.size(); i++) {
            String clause = clauses.get(i);
            // "Cancel the third alarm, the tenders" runs on, until a clause asks for something outright.
            heldBack = HELD_BACK.matcher(clause).find()
                    || (heldBack && !ASKS.matcher(clause).lookingAt())
                    || (i + 1 < clauses.size()
                            && ONLY_CALLING_OFF.matcher(clauses.get(i + 1)).matches());
            if (heldBack) {
                add(parts, new Part(clause, null));
            } else {
                for (String piece : BETWEEN_PIECES.split(clause, -1)) {
                    partsOf(piece.strip(), alarmLevel).forEach(part -> add(parts, part));
                }
            }
        }
        return parts;
    }

    /** What words that were held back plainly cancel, if they name one thing. */
    public static Optional<Ask> calledOff(String words, int alarmLevel) {
        Matcher cancelling = CANCELLING.matcher(words);
        List<Part> parts = cancelling.matches()
                ? read(Objects.requireNonNullElse(cancelling.group(1), cancelling.group(2)), alarmLevel)
                : List.of();
        return parts.size() == 1 ? Optional.ofNullable(parts.get(0).ask()) : Optional.empty();
    }

    /** Words that are held back stay together, and so do a task force and the kinds that follow it. */
    private static void add(List<Part> parts, Part next) {
        Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        String both = last == null ? "" : last.words() + ", " + next.words();
        if (last != null && last.ask() == null && next.ask() == null) {
            parts.set(parts.size() - 1, new Part(both, null));
        } else if (last != null
                && last.ask() instanceof Ask.TaskForceOf force
                && next.ask() instanceof Ask.Resources more
                && last.words().matches("(?i).*force of .*")) {
            parts.set(
                    parts.size() - 1,
                    new Part(both, new Ask.TaskForceOf(force.mix() + ", " + more.wanted(), force.orders())));
        } else {
            parts.add(next);
        }
    }

    private static List<Part> partsOf(String piece, int alarmLevel) {
        String words = piece.replaceFirst("(?i)^" + ASKING, "").replaceFirst("(?i) (?:please|needed|now)$", "");
        if (words.isEmpty()) {
            return List.of();
        }
        Matcher alarm = ALARM.matcher(words);
        if (alarm.matches()) {
            int level = WantedUnits.number(Objects.requireNonNullElse(alarm.group(1), alarm.group(2)), ORDINALS);
            return List.of(new Part(piece, new Ask.Alarm(level == 0 ? alarmLevel + 1 : level)));
        }
        Ask.TeamOrders atOnce = Ask.TeamOrders.immediate(null, false);
        Matcher team = STRIKE_TEAM.matcher(words);
        if (team.matches()) {
            return Collections.nCopies(count(team), new Part(piece, new Ask.StrikeTeamOf(subject(team), atOnce)));
        }
        Matcher force = TASK_FORCE.matcher(words);
        if (force.matches()) {
            return Collections.nCopies(count(force), new Part(piece, new Ask.TaskForceOf(subject(force), atOnce)));
        }
        Matcher upgrade = UPGRADE.matcher(words);
        return List.of(new Part(
                piece,
                upgrade.matches()
                        ? new Ask.Upgrade(Objects.requireNonNullElse(upgrade.group(1), upgrade.group(2)))
                        : new Ask.Resources(words.replaceFirst("(?i)^the ", ""))));
    }

    private static int count(Matcher team) {
        return team.group(1) == null ? 1 : Math.max(1, WantedUnits.number(team.group(1), COUNTS));
    }

    private static String subject(Matcher team) {
        return (team.group(2) + " " + team.group(3)).strip();
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, CASE_INSENSITIVE);
    }
}

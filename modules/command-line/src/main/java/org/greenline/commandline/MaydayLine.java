package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.accountability.mayday.DeclareMayday;
import org.greenline.accountability.mayday.EndMayday;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.incidents.commands.UnitList;
import org.jspecify.annotations.Nullable;

/** A line that says "mayday", wherever it says it and however it is mistyped. Only words for the log or a field are exempt. */
final class MaydayLine {

    private static final String MAYDAY = "(?<!\\p{L})(?:may day|(?=\\p{L}{5})m[ay]{1,3}d[ay]{1,3})(?!\\p{L})";

    private static final Pattern LINE = Pattern.compile(
            "(?:" + GrammarRule.INCIDENT + " )?(?<before>.*?)(?:" + MAYDAY + "[ ,:;.!-]*+)++(?<after>.*?)[ !]*",
            CASE_INSENSITIVE);

    /** Before the word, these make the line one that takes free words. */
    private static final Pattern FREE_WORDS = Pattern.compile(
            "(?:page|close|reopen|hold|name|benchmark|caller|law|location|log|premise)\\b.*|(?:staging|cmd|tac):.*|.*\\b(?:note\\b|clear:).*",
            CASE_INSENSITIVE);

    /** Not "over", which ends any call on the radio. */
    private static final Pattern ENDED =
            Pattern.compile("(?:is )?(?:end(?:ed)?|cancel(?:l?ed)?|clear(?:ed)?|resolved)", CASE_INSENSITIVE);

    private static final Pattern DENIED = Pattern.compile("(?:.* )?(?:no|not|not a|false)", CASE_INSENSITIVE);

    /** Each word that is tried as a unit costs a look-up. */
    private static final int MOST_WORDS_TRIED = 10;

    private MaydayLine() {}

    static Optional<ParsedLine> read(String typed, IdLookup lookup) {
        Matcher line = LINE.matcher(typed);
        if (!line.matches() || FREE_WORDS.matcher(line.group("before")).matches()) {
            return Optional.empty();
        }
        String before = line.group("before").replaceFirst("[ ,:;]+$", "");
        String after = line.group("after");
        Command<?> command = ENDED.matcher(before).matches()
                ? new EndMayday(after)
                : !before.isEmpty() && ENDED.matcher(after).matches()
                        ? new EndMayday(before)
                        : declaring(
                                before,
                                after,
                                line.group("id") == null ? null : Long.valueOf(line.group("id")),
                                lookup);
        boolean denied = DENIED.matcher(before).matches() && !typed.endsWith("!");
        Certainty certainty = denied ? Certainty.UNUSUAL : typed.endsWith("!") ? Certainty.CONFIRMED : Certainty.PLAIN;
        return Optional.of(new ParsedLine(
                command,
                certainty,
                denied ? "That may say that there is no mayday." : "",
                typed.endsWith("!") ? typed : typed + "!"));
    }

    private static DeclareMayday declaring(String before, String after, @Nullable Long incident, IdLookup lookup) {
        List<String> listed = UnitList.split(before, lookup.manual());
        if (!listed.isEmpty()
                && listed.stream()
                        .allMatch(name ->
                                unitAtStartOf(name, lookup).filter(name::equals).isPresent())) {
            return new DeclareMayday(listed, after, incident);
        }
        String all = (before + " " + after).strip().replaceFirst("(?i)^(?:from|this is) ", "");
        List<String> words = List.of(all.split(" ", -1));
        for (int at = 0; at < Math.min(words.size(), MOST_WORDS_TRIED); at++) {
            boolean leads = at == 0 && !before.isEmpty();
            // "Mayday 2 down" names no unit.
            Optional<String> unit = unitAtStartOf(String.join(" ", words.subList(at, words.size())), lookup)
                    .filter(name -> leads || !name.matches("\\d{1,3}"));
            if (unit.isPresent()) {
                return new DeclareMayday(
                        List.of(unit.get()),
                        at == 0 ? all.substring(unit.get().length()).replaceFirst("^[ ,:;]+", "") : all,
                        incident);
            }
        }
        return new DeclareMayday(before.isEmpty() ? List.of() : List.of(before), after, incident);
    }

    private static Optional<String> unitAtStartOf(String text, IdLookup lookup) {
        return text.isEmpty() ? Optional.empty() : RadioTrafficCheck.unitAtStartOf(text, lookup);
    }
}

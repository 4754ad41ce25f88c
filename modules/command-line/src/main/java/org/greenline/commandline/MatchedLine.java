package org.greenline.commandline;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.incidents.commands.UnitList;
import org.jspecify.annotations.Nullable;

/**
 * A line that fits a rule, in the parts that the rule names.
 *
 * @param words the line without its final "!"
 */
record MatchedLine(String words, Matcher match, boolean confirmed, IdLookup lookup) {

    /** Empty when the line leaves it out. */
    String part(String name) {
        return Objects.requireNonNullElse(match.group(name), "");
    }

    long id() {
        return Long.parseLong(part("id"));
    }

    /** The incident that a unit's line may start with. */
    @Nullable
    Long incident() {
        return part("id").isEmpty() ? null : id();
    }

    /** For a verb that takes no words. */
    ParsedLine alone(Command<?> command) {
        if (!rest().isEmpty()) {
            throw CommandGrammar.bad(
                    "\"" + part("verb") + "\" takes no further words. Put \"note\" before words that are for the log.");
        }
        return plain(command);
    }

    String rest() {
        return part("rest");
    }

    /** The rest, which must be there. */
    String value() {
        if (rest().isEmpty()) {
            throw CommandGrammar.bad("Say what comes after \"" + part("verb") + "\".");
        }
        return rest();
    }

    String place() {
        return value().replaceFirst("(?i)^(?:area )?(?:is |will be )?at ", "");
    }

    List<String> units(String name) {
        List<String> units = UnitList.split(part(name), lookup.manual());
        if (units.isEmpty()) {
            throw CommandGrammar.bad("Name at least one unit.");
        }
        return units;
    }

    ZonedDateTime now() {
        return lookup.localTime();
    }

    ParsedLine plain(Command<?> command) {
        return as(Certainty.PLAIN, command);
    }

    ParsedLine as(Certainty certainty, Command<?> command) {
        return new ParsedLine(command, confirmed ? Certainty.CONFIRMED : certainty, "", words + "!");
    }

    /** Radio traffic can end in "!" too, so only the colon overrules the doubt that a line is a sentence. */
    ParsedLine unless(Optional<RadioTrafficCheck.Doubt> found, Command<?> command) {
        if (found.isEmpty()
                || !part("literal").isEmpty()
                || (confirmed && !found.get().sentence())) {
            return plain(command);
        }
        Certainty certainty = found.get().sentence() ? Certainty.SENTENCE : Certainty.UNUSUAL;
        return new ParsedLine(
                command, certainty, found.get().why(), words.substring(0, match.end("verb")) + ": " + rest() + "!");
    }
}

package org.greenline.incidents.commands;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Typed;
import org.greenline.schema.resources.UnitStatus;

/** Reads a line. An incident is always written with "#", since a bare number may as well be a unit. */
public final class CommandGrammar {

    static final String FIELD = "command";

    /** The words for each status, longest first so that "out of service" is not read as something shorter. */
    private static final List<Map.Entry<String, UnitStatus>> STATUS_WORDS = List.of(
            Map.entry("out[ _-]?of[ _-]?service|oos", UnitStatus.OUT_OF_SERVICE),
            Map.entry("en[ _-]?route|responding|enr|er", UnitStatus.EN_ROUTE),
            Map.entry("at[ _-]?hospital|hospital|ah", UnitStatus.AT_HOSPITAL),
            Map.entry("(?:on|at)[ _-]?scene|arrived|os", UnitStatus.ON_SCENE),
            Map.entry("staged|staging|stg", UnitStatus.STAGED),
            Map.entry("transporting|transport|tx", UnitStatus.TRANSPORTING),
            Map.entry("available|avail|in[ _-]?service|clear|av", UnitStatus.AVAILABLE));

    private static final Pattern ON_INCIDENT = Pattern.compile("# ?(\\d{1,15})(?: (\\S+)(?: (.*))?)?");
    private static final Pattern UNIT_NOTE = Pattern.compile("(.+?) note (.+)", CASE_INSENSITIVE);
    private static final Pattern SEND_TO =
            Pattern.compile("(?:(?:send|dispatch) )?(.+?) (?:(?:to|dispatch) #?|#) ?(\\d{1,15})", CASE_INSENSITIVE);
    private static final Pattern FORGOTTEN_HASH =
            Pattern.compile("\\d+(?: (?:close|type|send|dispatch)\\b.*)?", CASE_INSENSITIVE);

    private CommandGrammar() {}

    public static Command read(String typed) {
        String line = Typed.required(FIELD, "A command", typed, 1000);
        Matcher incident = ON_INCIDENT.matcher(line);
        if (incident.matches()) {
            return onIncident(
                    Long.parseLong(incident.group(1)),
                    Objects.requireNonNullElse(incident.group(2), ""),
                    Objects.requireNonNullElse(incident.group(3), ""));
        }
        Matcher note = UNIT_NOTE.matcher(line);
        if (note.matches()) {
            return new Command.NoteFromUnit(note.group(1), note.group(2));
        }
        Matcher send = SEND_TO.matcher(line);
        if (send.matches()) {
            return new Command.Send(Long.parseLong(send.group(2)), units(send.group(1)));
        }
        for (Map.Entry<String, UnitStatus> words : STATUS_WORDS) {
            Matcher status = Pattern.compile("(.+?) (?:%1$s)|(?:%1$s) (.+)".formatted(words.getKey()), CASE_INSENSITIVE)
                    .matcher(line);
            if (status.matches()) {
                String units = status.group(1) == null ? status.group(2) : status.group(1);
                return new Command.ReportStatus(units(units), words.getValue());
            }
        }
        if (FORGOTTEN_HASH.matcher(line).matches()) {
            throw new BadInput(FIELD, "Write an incident with its sign: #" + line);
        }
        throw new BadInput(
                FIELD,
                "Not understood. Give a unit and a status (enroute, staged, onscene, transporting, hospital, clear,"
                        + " oos), a unit and \"to #12\", or #12 and send, note, type, done or close.");
    }

    private static Command onIncident(long incident, String verb, String rest) {
        return switch (verb.toLowerCase(Locale.ROOT)) {
            case "" -> new Command.Show(incident);
            case "send", "dispatch" -> new Command.Send(incident, rest.isEmpty() ? List.of() : units(rest));
            case "note" -> new Command.Note(incident, rest);
            case "type" -> new Command.ChangeType(incident, rest);
            case "done" -> new Command.TickOff(incident);
            case "close" -> new Command.Close(incident, rest);
            default ->
                throw new BadInput(
                        FIELD,
                        "After an incident comes send, note, type, done or close, or a request such as alarm, but not \""
                                + verb + "\".");
        };
    }

    private static List<String> units(String typed) {
        List<String> units = UnitList.split(typed);
        if (units.isEmpty()) {
            throw new BadInput(FIELD, "Name at least one unit.");
        }
        return units;
    }
}

package org.greenline.incidents.commands;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.greenline.incidents.Board;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.RadioDesk;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Typed;
import org.jspecify.annotations.Nullable;

/** Carries out a typed line, whole or not at all. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class CommandLine {

    /**
     * What came of a line.
     *
     * @param show an incident that the dispatcher asked to see
     * @param next a line to offer, which sends what was only proposed
     */
    public record Outcome(
            String confirmation,
            @Nullable Long show,
            @Nullable String next) {

        public static Outcome of(String confirmation) {
            return new Outcome(confirmation, null, null);
        }
    }

    @Inject
    Instance<CommandSet> sets;

    @Inject
    IncidentDesk incidents;

    @Inject
    RadioDesk radio;

    @Inject
    Board board;

    public Outcome run(String typed) {
        String line = Typed.required(CommandGrammar.FIELD, "A command", typed, 1000);
        for (CommandSet set : sets) {
            Optional<Outcome> outcome = set.tryToRun(line);
            if (outcome.isPresent()) {
                return outcome.get();
            }
        }
        Command command = CommandGrammar.read(line);
        if (command instanceof Command.Show show) {
            return new Outcome("", board.incident(show.incident()).id(), null);
        }
        try {
            return Outcome.of(carryOut(command));
        } catch (BadInput e) {
            throw new BadInput(CommandGrammar.FIELD, String.valueOf(e.getMessage()));
        }
    }

    private String carryOut(Command command) {
        if (command instanceof Command.ReportStatus report) {
            return String.join(", ", radio.report(report.units(), report.status())) + ": "
                    + report.status().label() + ".";
        } else if (command instanceof Command.Send send) {
            List<String> sent = incidents.dispatch(send.incident(), send.units());
            return sent.isEmpty()
                    ? "Nothing to send to #" + send.incident() + ": no unit is recommended."
                    : "Dispatched " + String.join(", ", sent) + " to #" + send.incident() + ".";
        } else if (command instanceof Command.Note note) {
            incidents.note(note.incident(), note.text());
            return "Noted on #" + note.incident() + ".";
        } else if (command instanceof Command.NoteFromUnit note) {
            return "Noted on #" + radio.note(note.unit(), note.text()) + ".";
        } else if (command instanceof Command.ChangeType change) {
            return "#" + change.incident() + " is now " + incidents.changeType(change.incident(), change.type()) + ".";
        } else if (command instanceof Command.TickOff tick) {
            return "Done: " + incidents.tickOffOldest(tick.incident());
        } else if (command instanceof Command.Close close) {
            incidents.close(close.incident(), close.disposition());
            return "Closed #" + close.incident() + " and released its units.";
        }
        throw new IllegalArgumentException(command.getClass().getName());
    }
}

package org.greenline.incidents.dispatch;

import java.util.Collection;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.Conflict;

/** A unit was named whose own centre must agree first, and nobody has said that it has. */
public final class NotAgreed extends Conflict {
    private static final long serialVersionUID = 1L;

    NotAgreed(String message) {
        super(message);
    }

    /** For a console: the same line, which now asks whether the centre has agreed, even if it ended in "!". */
    public static ParsedLine asking(ParsedLine line, boolean asked) {
        boolean hasty = !asked && line.certainty() == ParsedLine.Certainty.CONFIRMED;
        return new ParsedLine(
                new IfAgreed(line.command()),
                hasty ? ParsedLine.Certainty.PLAIN : line.certainty(),
                line.doubt(),
                line.confirming());
    }

    private record IfAgreed(Command<?> command) implements Command<NoResult> {
        @Override
        public LockScope scope(IdLookup lookup) {
            return command.scope(lookup);
        }

        @Override
        public Collection<Long> units(Snapshot snapshot) {
            return command.units(snapshot);
        }

        @Override
        public NoResult decide(Decision decision) {
            AskFirst.agreed(decision, "");
            command.decide(decision);
            decision.askFirst((AskFirst.question(decision) + " " + decision.question()).strip());
            return NoResult.DONE;
        }
    }
}

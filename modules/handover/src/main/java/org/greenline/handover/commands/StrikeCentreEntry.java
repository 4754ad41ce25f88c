package org.greenline.handover.commands;

import java.util.List;
import org.greenline.handover.CentreLogChanged;
import org.greenline.handover.storage.CentreLogQueries;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.updates.CorrectionLine;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.LogEntry;
import org.jspecify.annotations.Nullable;

/** Strikes through an entry that someone typed in the centre log. Its words stay, crossed out. */
public record StrikeCentreEntry(long entry, @Nullable String reason) implements Command<NoResult> {
    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.NONE;
    }

    @Override
    public NoResult decide(Decision decision) {
        String why = TypedText.line("reason", "The reason", reason, 300);
        CentreLogQueries log = decision.part(CentreLogQueries.class);
        LogEntry line = log.entry(entry);
        if (!line.kind().typedByHand()) {
            throw new Conflict(
                    "That entry records an action, so it cannot be struck through. Add an entry to explain it.");
        }
        if (!log.struckAmong(List.of(line)).isEmpty()) {
            throw new Conflict("That entry is already struck through.");
        }
        CorrectionLine.add(decision, line, why);
        decision.publish(new CentreLogChanged());
        decision.askFirst("Would strike through “" + line.wording() + "”. This cannot be taken back.");
        decision.answer("Struck through in the centre log.");
        return NoResult.DONE;
    }
}

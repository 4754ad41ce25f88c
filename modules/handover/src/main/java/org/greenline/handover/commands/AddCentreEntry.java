package org.greenline.handover.commands;

import org.greenline.handover.CentreLogChanged;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Logs what belongs to no incident, such as a road closure or a radio fault. */
public record AddCentreEntry(@Nullable String text) implements Command<NoResult> {
    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.NONE;
    }

    @Override
    public NoResult decide(Decision decision) {
        decision.logAwayFromIncidents(LogKind.NOTE, TypedText.required("text", "The entry", text, 1000));
        decision.publish(new CentreLogChanged());
        decision.answer("Added to the centre log.");
        return NoResult.DONE;
    }
}

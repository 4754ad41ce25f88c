package org.greenline.incidents.updates;

import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.kernel.Typed;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Allowed after the close too, since word often comes late. */
public record AddNote(long incident, @Nullable String text) implements IncidentCommand<Done> {

    @Override
    public Done decide(Decision decision) {
        String note = Typed.lines("note", "The note", text, 4000);
        Typed.required("note", "The note", note, 4000);
        decision.log(decision.incident(incident).id(), LogKind.NOTE, note);
        decision.answer("Noted on #" + incident + ".");
        return Done.DONE;
    }
}

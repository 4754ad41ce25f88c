package org.greenline.incidents.updates;

import java.util.List;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;

/** Notes a unit's words on its incident. The result is that incident's number. */
public record NoteFromUnit(String unit, String text) implements Command<Long> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.holdersOf(List.of(lookup.unitCalled(Assignments.FIELD, unit)));
    }

    @Override
    public Long decide(Decision decision) {
        UnitView from = decision.unit(decision.unitCalled(Assignments.FIELD, unit));
        long incident = decision.holding(List.of(from.id())).stream()
                .findFirst()
                .orElseThrow(() -> new Conflict(from.designator() + " is not on an incident. Dispatch it first."))
                .incidentId();
        String name = Assignments.name(from);
        String note = name + ": " + TypedText.required("note", "The note", text, 4000);
        AddNote.record(decision, decision.incident(incident), from, note);
        return incident;
    }
}

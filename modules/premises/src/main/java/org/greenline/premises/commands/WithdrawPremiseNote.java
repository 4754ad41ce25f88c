package org.greenline.premises.commands;

import java.util.Map;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.kernel.Conflict;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.storage.PremiseNoteStore;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.premises.PremiseNote;

/** Takes a note off every call, with the tasks that it raised. The note stays on record. */
public record WithdrawPremiseNote(long id) implements Command<PremiseNoteView> {
    @Override
    public LockScope scope(IdLookup lookup) {
        Scene scene = lookup.part(PremiseNoteStore.class).note(id).scene();
        return LockScope.of(NoteAudience.openAt(lookup, SceneMapper.location(scene)));
    }

    @Override
    public PremiseNoteView decide(Decision decision) {
        PremiseNote note = decision.own(decision.part(PremiseNoteStore.class).note(id));
        if (note.withdrawnAt() != null) {
            throw new Conflict("Premise note " + id + " was already withdrawn, by " + note.withdrawnBy() + ".");
        }
        decision.edit(note).withdraw(decision.when(), decision.who());
        PremiseNoteView withdrawn = PremiseNoteView.of(note, decision.when().atZone(decision.zone()), false);
        Map<Incident, PremiseNoteView> concerned = NoteAudience.locked(decision, this, note);
        String what = NoteAudience.inWords(withdrawn) + ".";
        NoteAudience.log(decision, concerned.keySet(), "Withdrew the " + what);
        concerned.forEach((incident, there) -> HazardTasks.withdraw(decision, incident, there));
        decision.askFirst("Would withdraw the " + what + " No call would show it again.");
        decision.answer("Withdrew the " + what);
        return withdrawn;
    }
}

package org.greenline.web.premises;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.PremisesDesk;
import org.greenline.web.console.ButtonParameters;

/** The list of premise notes, read afresh for each request. */
@Model
public class PremiseNotesPage {
    private static final int SHOWN = 200;

    @Inject
    PremisesDesk desk;

    private List<PremiseNoteView> notes = List.of();

    public void load() {
        notes = desk.notes(ButtonParameters.text("q"), isWithEnded());
    }

    public boolean isWithEnded() {
        return !ButtonParameters.text("ended").isEmpty();
    }

    public List<PremiseNoteView> getNotes() {
        return notes.subList(0, Math.min(notes.size(), SHOWN));
    }

    public int getLeftOut() {
        return Math.max(0, notes.size() - SHOWN);
    }
}

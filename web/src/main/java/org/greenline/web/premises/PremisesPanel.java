package org.greenline.web.premises;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.premises.EarlierCall;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.PremisesDesk;
import org.greenline.resources.Location;
import org.greenline.web.training.PracticeForm;
import org.jspecify.annotations.Nullable;

/** What the call form and an incident's page show of a location. A practice call is shown nothing. */
@Model
public class PremisesPanel {
    private final Map<Location, List<PremiseNoteView>> notes = new HashMap<>();
    private final Map<Location, List<EarlierCall>> calls = new HashMap<>();

    @Inject
    PremisesDesk desk;

    @Inject
    PracticeForm practice;

    @Inject
    Clock clock;

    public List<PremiseNoteView> notesAt(@Nullable Location where, @Nullable Long incident) {
        return where == null || isHidden(where)
                ? List.of()
                : notes.computeIfAbsent(
                        where, it -> incident == null || incident == 0 ? desk.notesAt(it) : desk.notesOn(incident));
    }

    public List<EarlierCall> callsAt(@Nullable Location where, @Nullable Long incident) {
        return where == null || isHidden(where)
                ? List.of()
                : calls.computeIfAbsent(where, it -> desk.earlierCalls(it, incident));
    }

    public LocalDate dayOf(EarlierCall call) {
        return call.openedAt().atZone(clock.getZone()).toLocalDate();
    }

    private boolean isHidden(Location where) {
        return where.text().isEmpty() || practice.isOn();
    }
}

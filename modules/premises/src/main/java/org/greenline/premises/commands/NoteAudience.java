package org.greenline.premises.commands;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.PremiseNotesChanged;
import org.greenline.premises.matching.Likeness;
import org.greenline.premises.matching.Premises;
import org.greenline.premises.matching.PremisesReader;
import org.greenline.premises.storage.PremiseNoteStore;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.premises.PremiseNote;

/** The open incidents that a premise note concerns, and what their logs and the centre's say of it. */
final class NoteAudience {
    private NoteAudience() {}

    static List<Long> openAt(IdLookup lookup, Location location) {
        PremisesReader reader = lookup.part(PremiseNoteStore.class).reader();
        Premises premises = reader.read(location);
        return lookup.openIncidents().stream()
                .filter(it -> premises.likenessTo(reader.read(it.location())) != Likeness.DIFFERENT)
                .map(OpenIncident::id)
                .toList();
    }

    /** Those of the command's incidents that are still at the premises, each with the note as it is shown there. */
    static Map<Incident, PremiseNoteView> locked(Decision decision, Command<?> command, PremiseNote note) {
        PremisesReader reader = decision.part(PremiseNoteStore.class).reader();
        Premises premises = reader.read(SceneMapper.location(note.scene()));
        Map<Incident, PremiseNoteView> concerned = new LinkedHashMap<>();
        for (long id : new TreeSet<>(decision.scopeOf(command).incidents())) {
            Incident incident = decision.incident(id);
            Likeness likeness = premises.likenessTo(reader.read(SceneMapper.location(incident.scene())));
            if (likeness != Likeness.DIFFERENT) {
                concerned.put(
                        incident,
                        PremiseNoteView.of(note, decision.when().atZone(decision.zone()), likeness == Likeness.LIKELY));
            }
        }
        return concerned;
    }

    /** Only a hazard's words are given, since any other note may hold a code. */
    static String inWords(PremiseNoteView note) {
        return note.kind().label().toLowerCase(Locale.ROOT) + " note at " + note.location()
                + (note.hazard() ? ", “" + note.text() + "”" : "");
    }

    static void log(Decision decision, Collection<Incident> incidents, String text) {
        decision.logAwayFromIncidents(LogKind.PREMISE, text);
        incidents.forEach(it -> decision.log(it.id(), LogKind.PREMISE, text));
        decision.publish(new PremiseNotesChanged());
    }
}

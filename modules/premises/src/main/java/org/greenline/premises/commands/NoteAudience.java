package org.greenline.premises.commands;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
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
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.premises.PremiseNote;

/** The open incidents that a premise note concerns, and what their logs and the centre's say of it. */
final class NoteAudience {
    private NoteAudience() {}

    static List<Long> openAt(IdLookup lookup, Location location) {
        Premises premises = lookup.part(PremiseNoteStore.class).reader().read(location);
        return lookup.openIncidents().stream()
                .filter(it -> likeness(lookup, premises, it.location(), it.otherPlaces()) != Likeness.DIFFERENT)
                .map(OpenIncident::id)
                .toList();
    }

    /** Those of the command's incidents that are still at the premises, each with the note as it is shown there. */
    static Map<Incident, PremiseNoteView> locked(Decision decision, Command<?> command, PremiseNote note) {
        Premises premises = decision.part(PremiseNoteStore.class).reader().read(SceneMapper.location(note.scene()));
        Map<Incident, PremiseNoteView> concerned = new LinkedHashMap<>();
        for (long id : new TreeSet<>(decision.scopeOf(command).incidents())) {
            Incident incident = decision.incident(id);
            Likeness likeness = likeness(
                    decision,
                    premises,
                    SceneMapper.location(incident.scene()),
                    OpenIncident.otherPlaces(incident, decision.rowsOn(id, IncidentCall.class)));
            if (likeness != Likeness.DIFFERENT) {
                concerned.put(incident, PremiseNoteView.of(note, decision.localTime(), likeness == Likeness.LIKELY));
            }
        }
        return concerned;
    }

    /** A place that only a later caller gave is likely at best. */
    private static Likeness likeness(IdLookup lookup, Premises premises, Location own, List<String> otherPlaces) {
        PremisesReader reader = lookup.part(PremiseNoteStore.class).reader();
        Likeness toOwn = premises.likenessTo(reader.read(own));
        return toOwn == Likeness.DIFFERENT
                        && otherPlaces.stream()
                                .map(text -> reader.read(lookup.locate(Whereabouts.typed(text))))
                                .anyMatch(other -> premises.likenessTo(other) != Likeness.DIFFERENT)
                ? Likeness.LIKELY
                : toOwn;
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

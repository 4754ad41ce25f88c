package org.greenline.premises.commands;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.paging.PageUpdate;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.matching.Premises;
import org.greenline.premises.storage.PremiseNoteStore;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.premises.PremiseNote;
import org.jspecify.annotations.Nullable;

/**
 * Adds a note at an incident's location, open or closed, or else at the location given. A hazard is paged to the units
 * that are out to those premises, and raises a task on each open incident there.
 */
public record AddPremiseNote(@Nullable Long incident, Whereabouts whereabouts, NoteTerms terms)
        implements Command<PremiseNoteView> {

    public static AddPremiseNote on(long incident, NoteTerms terms) {
        return new AddPremiseNote(incident, Whereabouts.typed(""), terms);
    }

    public static AddPremiseNote at(Whereabouts whereabouts, NoteTerms terms) {
        return new AddPremiseNote(null, whereabouts, terms);
    }

    @Override
    public LockScope scope(IdLookup lookup) {
        Location location = incident == null
                ? lookup.locate(whereabouts)
                : lookup.part(PremiseNoteStore.class).locationOf(incident);
        return LockScope.of(Stream.concat(NoteAudience.openAt(lookup, location).stream(), Stream.ofNullable(incident))
                .toList());
    }

    @Override
    public PremiseNoteView decide(Decision decision) {
        ZonedDateTime now = decision.when().atZone(decision.zone());
        Location location = premises(decision);
        PremiseNote note = new PremiseNote(
                terms.kind(),
                terms.checkedText(),
                SceneMapper.of(location),
                decision.when(),
                decision.who(),
                terms.expiry(now));
        requireNew(decision.part(PremiseNoteStore.class).index().at(location, now), note);
        PremiseNoteView added = PremiseNoteView.of(decision.insertNumbered(note), now, false);
        Map<Incident, PremiseNoteView> concerned = NoteAudience.locked(decision, this, note);
        String what = NoteAudience.inWords(added) + ", until " + added.lastDay() + ".";
        NoteAudience.log(decision, concerned.keySet(), "Added the " + what);

        List<String> effects = new ArrayList<>();
        List<String> answers = new ArrayList<>(List.of("Added the " + what + townCaution(decision, location)));
        concerned.forEach((there, hazard) -> {
            if (hazard.hazard() && there.closedAt() == null) {
                if (page(decision, there, hazard)) {
                    effects.add(decision.question());
                    answers.add(decision.answer());
                }
                tellByRadio(decision, there, hazard);
            }
        });
        decision.askFirst(effects.isEmpty() ? "" : "Would add the hazard. " + String.join(" ", effects));
        decision.answer(String.join(" ", answers));
        return added;
    }

    private Location premises(Decision decision) {
        if (incident != null && !Objects.toString(whereabouts.text(), "").isEmpty()) {
            throw new BadInput(Whereabouts.FIELD, "Give either a location or an incident.");
        }
        Location location = incident == null
                ? decision.locate(whereabouts)
                : SceneMapper.location(decision.incident(incident).scene());
        if (location.text().isEmpty()) {
            throw new BadInput(Whereabouts.FIELD, "Say where the note applies: an address or a known place.");
        }
        if (!decision.part(PremiseNoteStore.class).reader().read(location).identified()) {
            throw new BadInput(
                    Whereabouts.FIELD,
                    "“" + location.text()
                            + "” is not one address or place, so a note there would reach the wrong calls."
                            + " It needs a house number and a street, a known place, or coordinates.");
        }
        return location;
    }

    private static String townCaution(Decision decision, Location location) {
        Premises.House house =
                decision.part(PremiseNoteStore.class).reader().read(location).house();
        return house != null && house.town().isEmpty() ? " It names no town, so it applies in every town." : "";
    }

    /** The same words with a later expiry are no repeat. */
    private static void requireNew(List<PremiseNoteView> standing, PremiseNote note) {
        for (PremiseNoteView other : standing) {
            if (other.kind() == note.kind()
                    && other.location().equalsIgnoreCase(note.scene().locationText())
                    && other.text().equalsIgnoreCase(note.wording())
                    && !other.expiresAt().isBefore(note.expiresAt())) {
                throw new Conflict("Note " + other.id() + " says that already, until " + other.lastDay() + ".");
            }
        }
    }

    private static boolean page(Decision decision, Incident incident, PremiseNoteView hazard) {
        try {
            new PageUpdate(incident.id(), HazardTasks.warning(hazard)).decide(decision);
            return true;
        } catch (Conflict noUnitIsOut) {
            return false;
        }
    }

    /** Unless the page has just left a task of its own. */
    private static void tellByRadio(Decision decision, Incident incident, PremiseNoteView hazard) {
        if (Tasks.outstanding(decision, incident.id()).stream().noneMatch(task -> HazardTasks.isAbout(task, hazard))) {
            HazardTasks.tellAll(decision, incident, hazard);
        }
    }
}

package org.greenline.premises;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.premises.commands.AddPremiseNote;
import org.greenline.premises.commands.WithdrawPremiseNote;
import org.greenline.premises.storage.EarlierCallQueries;
import org.greenline.premises.storage.PremiseNoteStore;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.resources.places.AddressWords;
import org.jspecify.annotations.Nullable;

/** Premise notes and earlier calls, for screens and routes. */
@Stateless
@RolesAllowed(STAFF)
public class PremisesDesk {
    @Inject
    Applier applier;

    @Inject
    PremiseNoteStore store;

    @Inject
    EarlierCallQueries earlierCalls;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Clock clock;

    @RolesAllowed({DISPATCHER, SUPERVISOR})
    public PremiseNoteView add(AddPremiseNote note) {
        return applier.apply(note);
    }

    @RolesAllowed({DISPATCHER, SUPERVISOR})
    public PremiseNoteView withdraw(long id) {
        return applier.apply(new WithdrawPremiseNote(id));
    }

    /** Those that stand: hazards first, then the newest. */
    public List<PremiseNoteView> notesAt(Location location) {
        return store.index().at(location, ZonedDateTime.now(clock));
    }

    /** As {@link #notesAt}, with those at the other places that its callers gave. */
    public List<PremiseNoteView> notesOn(long incident) {
        Snapshot now = applier.snapshot();
        return store.notesOn(now, now.incident(incident));
    }

    /**
     * Newest first.
     *
     * @param words each must be in the note, its kind or its location, unless together they name its premises
     * @param withEnded whether to list those that have expired or been withdrawn too
     */
    public List<PremiseNoteView> notes(@Nullable String words, boolean withEnded) {
        String typed = TypedText.line("q", "The filter", words, 300);
        List<String> wanted = AddressWords.unpunctuated(typed);
        Set<Long> there = notesAt(gazetteer.locate(typed)).stream()
                .map(PremiseNoteView::id)
                .collect(Collectors.toSet());
        ZonedDateTime now = ZonedDateTime.now(clock);
        return store.all().stream()
                .map(note -> PremiseNoteView.of(note, now, false))
                .filter(note -> withEnded || note.standing())
                .filter(note -> wanted.isEmpty() || there.contains(note.id()) || mentions(note, wanted))
                .toList();
    }

    /** The latest few, newest first. With an incident, only those that were opened before it. */
    public List<EarlierCall> earlierCalls(Location location, @Nullable Long incident) {
        return earlierCalls.at(location, incident == null ? Long.MAX_VALUE : incident);
    }

    /** Of the text or of the incident, whichever is given. */
    public Location locate(@Nullable String text, @Nullable Long incident) {
        if ((text == null) == (incident == null)) {
            throw new BadInput(Whereabouts.FIELD, "Give either a location or an incident.");
        }
        return incident == null ? Whereabouts.typed(text).locate(gazetteer) : store.locationOf(incident);
    }

    private static boolean mentions(PremiseNoteView note, List<String> wanted) {
        List<String> words = AddressWords.unpunctuated(note.kind().label() + " " + note.location() + " " + note.text());
        return wanted.stream().allMatch(start -> words.stream().anyMatch(word -> word.startsWith(start)));
    }
}

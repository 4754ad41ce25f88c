package org.greenline.premises.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.continuity.StampedCache;
import org.greenline.continuity.Stamps;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.nearby.OpenIncident;
import org.greenline.kernel.NotFound;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.PremiseNotesChanged;
import org.greenline.premises.matching.NoteIndex;
import org.greenline.premises.matching.PremisesReader;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.premises.PremiseNote;

/** Reads premise notes. They are kept under a stamp, so a call costs no query. Has no role check. */
@ApplicationScoped
public class PremiseNoteStore implements IdLookup.Part {
    private final StampedCache<PremisesReader> reader = new StampedCache<>();
    private final StampedCache<NoteIndex> index = new StampedCache<>();

    @PersistenceContext
    EntityManager em;

    @Inject
    Stamps stamps;

    @Inject
    Gazetteer gazetteer;

    public PremisesReader reader() {
        return reader.get(stamps.of(Subject.PLACES), () -> new PremisesReader(new PlaceIndex(gazetteer.places())));
    }

    public NoteIndex index() {
        return index.get(
                List.of(stamps.of(Subject.PREMISE_NOTES), stamps.of(Subject.PLACES)),
                () -> new NoteIndex(
                        reader(),
                        em.createQuery("from PremiseNote where withdrawnAt is null", PremiseNote.class)
                                .getResultList(),
                        index.lastLoaded().orElse(null)));
    }

    /** Those at an incident's location, and at any other that a later caller or a merged call gave. */
    public List<PremiseNoteView> notesOn(Snapshot at, Incident incident) {
        Location location = SceneMapper.location(incident.scene());
        Stream<Location> alsoGiven =
                OpenIncident.otherPlaces(incident, at.rowsOn(incident.id(), IncidentCall.class)).stream()
                        .map(gazetteer::locate);
        return index().at(location, alsoGiven, at.localTime());
    }

    /** Newest first, with those that have expired or been withdrawn. */
    public List<PremiseNote> all() {
        return em.createQuery("from PremiseNote order by id desc", PremiseNote.class)
                .getResultList();
    }

    public PremiseNote note(long id) {
        PremiseNote note = em.find(PremiseNote.class, id);
        if (note == null) {
            throw new NotFound("There is no premise note " + id + ".");
        }
        return note;
    }

    /** Reads no entity, so it may be asked before the incident is locked. */
    public Location locationOf(long incident) {
        return em
                .createQuery("select i.scene from Incident i where i.id = :id", Scene.class)
                .setParameter("id", incident)
                .getResultList()
                .stream()
                .map(SceneMapper::location)
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no incident #" + incident + "."));
    }

    void changed(@Observes PremiseNotesChanged change) {
        stamps.renew(Subject.PREMISE_NOTES);
    }
}

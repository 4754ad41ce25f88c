package org.greenline.premises.storage;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.kernel.CentreStarting;
import org.greenline.kernel.data.DataFormat;
import org.greenline.premises.PremiseNotesChanged;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.premises.PremiseNote;
import org.greenline.schema.premises.PremiseNoteKind;

/** Gives a demonstration a few notes, unless it has some or its places are not the sample county's. */
@ApplicationScoped
class SamplePremiseNotes {
    private record Sample(String location, PremiseNoteKind kind, String text) {}

    private record Samples(List<Sample> notes) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Event<PremiseNotesChanged> changes;

    @Inject
    Clock clock;

    void load(@Observes @Priority(CentreStarting.FLEET + 2) CentreStarting start) {
        if (!start.demo()
                || em.createQuery("select count(n) from PremiseNote n", Long.class)
                                .getSingleResult()
                        > 0
                || gazetteer.places().stream().noneMatch(KnownPlace::sample)) {
            return;
        }
        ZonedDateTime now = ZonedDateTime.now(clock);
        for (Sample sample : DataFormat.resource(SamplePremiseNotes.class, "sample-notes.yaml", Samples.class)
                .notes()) {
            PremiseNote note = new PremiseNote(
                    sample.kind(),
                    sample.text(),
                    SceneMapper.of(gazetteer.locate(sample.location())),
                    now.toInstant(),
                    "sample data",
                    now.plusYears(1).toInstant());
            note.markAsSample();
            em.persist(note);
        }
        changes.fire(new PremiseNotesChanged());
    }
}

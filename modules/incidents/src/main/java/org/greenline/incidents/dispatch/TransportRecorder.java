package org.greenline.incidents.dispatch;

import java.time.Instant;
import java.util.Optional;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;

/** The later module that keeps who took which patients where. Without one, all of a crew's words are its destination. */
public interface TransportRecorder extends Consequences {
    /**
     * A status of a unit that has patients.
     *
     * @param before the unit's status until now
     * @param hadPatient whether it had a patient until now
     * @param words what the crew added, such as "2 immediate to Memorial"; often empty
     */
    record CrewWord(UnitStatus before, boolean hadPatient, UnitStatus status, Instant at, String words) {}

    static Optional<TransportRecorder> in(IdLookup lookup) {
        return lookup.consequences().stream()
                .filter(TransportRecorder.class::isInstance)
                .map(TransportRecorder.class::cast)
                .findFirst();
    }

    /** The words without their count of patients. */
    String destinationIn(Manual manual, String words);

    /** Whether the count has patients on scene, so that an ambulance is expected back from the hospital. */
    boolean patientsWait(Snapshot at, long incident);

    /** The status has been logged. */
    void carried(Decision decision, Assignment held, CrewWord word);

    /** The status is no new one: its time has been given late, or put right. */
    void retimed(Decision decision, Assignment turn, CrewWord word);
}

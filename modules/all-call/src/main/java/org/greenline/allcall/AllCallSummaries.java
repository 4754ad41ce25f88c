package org.greenline.allcall;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.allcall.AllCallBoard.StagingPin;
import org.greenline.allcall.AllCallBoard.Summary;
import org.greenline.allcall.commands.Checklist;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Tally;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;

/** All-calls in brief. Has no role check: {@link AllCallBoard} makes one, and so does the live feed. */
@ApplicationScoped
public class AllCallSummaries {
    @Inject
    AllCallQueries queries;

    @Inject
    SituationReader situations;

    /** Newest first. */
    public List<Summary> standing() {
        return queries.standing().stream().map(this::of).toList();
    }

    public List<StagingPin> stagingPins() {
        return queries.standing().stream()
                .map(call -> new StagingPin(call.incidentId(), situations.staging(call)))
                .toList();
    }

    Summary of(AllCall call) {
        List<AllCallWave> waves = queries.waves(call);
        return new Summary(
                call.id(),
                call.incidentId(),
                call.pageName(),
                call.staging().site(),
                waves.get(0).sentAt(),
                call.stoodDownAt(),
                tally(waves, queries.slots(call)),
                Checklist.open(call, queries.tasks(call)),
                queries.isSample(call));
    }

    static Tally tally(List<AllCallWave> waves, List<Slot> slots) {
        return Tally.of(waves.stream().mapToInt(AllCallWave::needed).sum(), slots);
    }
}

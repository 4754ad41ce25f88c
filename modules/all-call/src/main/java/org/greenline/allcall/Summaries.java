package org.greenline.allcall;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.allcall.AllCallBoard.StagingPin;
import org.greenline.allcall.AllCallBoard.Summary;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Tally;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;

/** All-calls in brief. Has no role check: {@link AllCallBoard} makes one, and so does the live feed. */
@ApplicationScoped
public class Summaries {
    @Inject
    AllCallFiles files;

    @Inject
    Situations situations;

    /** Newest first. */
    public List<Summary> standing() {
        return files.standing().stream().map(this::of).toList();
    }

    public List<StagingPin> stagingPins() {
        return files.standing().stream()
                .map(call -> new StagingPin(call.incidentId(), situations.staging(call)))
                .toList();
    }

    Summary of(AllCall call) {
        List<AllCallWave> waves = files.waves(call);
        return new Summary(
                call.id(),
                call.incidentId(),
                call.pageName(),
                call.staging().site(),
                waves.get(0).sentAt(),
                call.stoodDownAt(),
                tally(waves, files.slots(call)),
                Checklist.open(call, files.tasks(call)),
                files.isSample(call));
    }

    static Tally tally(List<AllCallWave> waves, List<Slot> slots) {
        return Tally.of(waves.stream().mapToInt(AllCallWave::needed).sum(), slots);
    }
}

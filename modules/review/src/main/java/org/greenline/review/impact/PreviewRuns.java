package org.greenline.review.impact;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Fleet;
import org.greenline.review.Period;
import org.greenline.schema.review.ImpactPreview.State;

/** Runs a preview in the background, holding no lock and no connection while it computes. */
@ApplicationScoped
class PreviewRuns {
    private static final Logger LOG = Logger.getLogger(PreviewRuns.class.getName());
    private static final int BATCH = 1000;

    @Resource
    ManagedExecutorService threads;

    @Inject
    PreviewStore previews;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    void start(Draft draft, Period period, String by) {
        List<Long> incidents = previews.incidents(period);
        long id = previews.begin(draft, period, incidents.size(), by);
        threads.execute(() -> {
            try {
                run(id, draft.edition(), period, incidents);
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "The impact preview of " + draft.name() + " failed", e);
            } finally {
                previews.end(id, State.FAILED, "");
            }
        });
    }

    private void run(long id, Edition draft, Period period, List<Long> incidents) {
        ManualHistory history = shelf.history();
        Replay replay = new Replay(history.asOf(draft.effectiveAt()), draft);
        for (int done = 0; done < incidents.size(); done += BATCH) {
            int size = Math.min(BATCH, incidents.size() - done);
            replay.add(previews.calls(period, incidents.get(done + size - 1), incidents.get(done), history), threads);
            if (!previews.advance(id, size)) {
                return;
            }
        }
        previews.end(id, State.DONE, DataFormat.JSON.writeValueAsString(replay.impact(fleet.units())));
    }
}

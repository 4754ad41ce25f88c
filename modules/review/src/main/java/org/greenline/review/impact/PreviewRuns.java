package org.greenline.review.impact;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.allcall.AllCallHistory;
import org.greenline.eventtypes.AdviceReplay;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.resources.DesignatorCheck;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.review.Period;
import org.greenline.schema.review.ImpactPreview.State;

/** Runs a preview in the background, holding no lock and no connection while it computes. */
@ApplicationScoped
class PreviewRuns {
    private static final Logger LOG = Logger.getLogger(PreviewRuns.class.getName());
    private static final int BATCH = 1000;

    /** What a run is about, with its incidents newest first. */
    private record Cases(Period period, List<Long> incidents, ManualHistory manuals, List<UnitView> fleet) {}

    @Resource
    ManagedExecutorService threads;

    @Inject
    PreviewStore previews;

    @Inject
    ManualShelf shelf;

    @Inject
    Fleet fleet;

    @Inject
    RecordedCalls calls;

    @Inject
    AllCallHistory allCalls;

    @Inject
    RuleCatalogue catalogue;

    /** Whether a change that has a fault still alters some rule, and has rules that can all be read and applied. */
    boolean canRun(ProposedChange change) {
        Manual drafted = change.drafted();
        try {
            catalogue.kinds().forEach(drafted::rules);
            var unused = AdviceReplay.call("", Map.of(), false).apply(drafted);
            DesignatorCheck.of(drafted, fleet.units());
        } catch (RuntimeException unusable) {
            return false;
        }
        return !new ChangedClauses(change.published(), drafted, catalogue)
                .kinds()
                .isEmpty();
    }

    void start(long draft, ProposedChange change, Period period, String by) {
        // Read here: outside a transaction, Payara closes a thread's query when the call that started the thread
        // returns.
        Cases cases = new Cases(period, calls.incidents(period), shelf.history(), fleet.units());
        Replay replay = new Replay(change.published(), change.drafted(), catalogue, allCalls.county());
        long id = previews.begin(draft, change, period, cases.incidents().size(), by);
        threads.execute(() -> {
            try {
                run(id, replay, cases);
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "The impact preview of draft " + draft + " failed", e);
            } finally {
                // Does nothing to a run that has finished or been cancelled.
                previews.end(id, State.FAILED);
            }
        });
    }

    private void run(long id, Replay replay, Cases cases) {
        List<Long> incidents = cases.incidents();
        for (int done = 0; done < incidents.size(); done += BATCH) {
            int size = Math.min(BATCH, incidents.size() - done);
            replay.add(
                    calls.between(incidents.get(done + size - 1), incidents.get(done), cases.period(), cases.manuals()),
                    threads);
            if (!previews.advance(id, size)) {
                return;
            }
        }
        Impact impact = replay.impact(cases.fleet());
        previews.finish(id, impact, replay.incidents(impact));
    }
}

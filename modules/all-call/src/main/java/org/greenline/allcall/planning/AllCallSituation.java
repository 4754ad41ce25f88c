package org.greenline.allcall.planning;

import java.util.List;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * All that an all-call is planned from, as it stood at one moment.
 *
 * @param scene what regions are ranked by: the incident's position or, failing that, the staging site's
 */
public record AllCallSituation(
        Manual manual,
        County county,
        SlotFiller filler,
        BroadcastText broadcast,
        @Nullable Position scene) {
    public AllCallRules rules() {
        return AllCallRules.of(manual);
    }

    /** Those not yet called, closest first. */
    public List<Region> regions() {
        return Region.closestFirst(filler.uncalled(), rules().firstWave().rule().stationKind(), county, scene);
    }
}

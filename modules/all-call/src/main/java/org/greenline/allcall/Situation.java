package org.greenline.allcall;

import java.util.List;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Muster;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * All that an all-call is planned from, as it stood at one moment.
 *
 * @param scene what regions are ranked by: the incident's position or, failing that, the staging site's
 */
record Situation(
        Manual manual,
        County county,
        Muster muster,
        Broadcast broadcast,
        @Nullable Position scene) {
    AllCallRules rules() {
        return AllCallRules.of(manual);
    }

    /** Those not yet called, closest first. */
    List<Region> regions() {
        return Region.closestFirst(muster.uncalled(), rules().firstWave().rule().stationKind(), county, scene);
    }
}

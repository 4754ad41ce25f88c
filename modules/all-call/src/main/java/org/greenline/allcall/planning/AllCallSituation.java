package org.greenline.allcall.planning;

import java.util.List;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.Apparatus;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.schema.allcall.AllCall;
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
    /** As much of the incident as an all-call depends on. */
    public record Setting(
            EventCode type,
            @Nullable Position scene,
            @Nullable Position staging,
            String channel) {}

    /** Builds on {@code earlier}, the slots of its broadcasts so far. */
    public static AllCallSituation of(Manual manual, County county, AllCall call, Setting at, List<Slot> earlier) {
        AllCallRules rules = AllCallRules.of(manual);
        Apparatus apparatus = rules.apparatusNamed(call.event()).orElseGet(() -> rules.apparatusFor(at.type()));
        return new AllCallSituation(
                manual,
                county,
                new SlotFiller(rules, county, apparatus, at.staging() == null ? at.scene() : at.staging(), earlier),
                new BroadcastText(call, apparatus, at.channel()),
                at.scene() == null ? at.staging() : at.scene());
    }

    public AllCallRules rules() {
        return AllCallRules.of(manual);
    }

    /** Those not yet called, closest first. */
    public List<Region> regions() {
        return Region.closestFirst(filler.uncalled(), rules().firstWave().rule().stationKind(), county, scene);
    }
}

package org.greenline.allcall.muster;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import java.util.ArrayList;
import java.util.List;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * A region that can be called.
 *
 * @param miles the mean straight line from its roster's stations; absent when that is not known
 * @param ready how many of those stations have an engine available
 */
public record Region(int number, String taskForce, @Nullable Double miles, long ready, int stations) {
    public static List<Region> closestFirst(
            List<TaskForceRoster> rosters, String kind, County county, @Nullable Position to) {
        return rosters.stream()
                .map(it -> new Region(
                        it.region(),
                        it.name(),
                        county.miles(it, to),
                        it.stations().stream()
                                .filter(post -> county.canSend(post, kind))
                                .count(),
                        it.stations().size()))
                .sorted(comparing(Region::miles, nullsLast(naturalOrder())))
                .toList();
    }

    /** The first of the regions that between them have this many engines ready, or all if they have fewer. */
    public static List<Integer> covering(List<Region> regions, int needed) {
        List<Integer> chosen = new ArrayList<>();
        long ready = 0;
        for (Region region : regions) {
            if (ready < needed && region.ready() > 0) {
                chosen.add(region.number());
                ready += region.ready();
            }
        }
        return chosen;
    }
}

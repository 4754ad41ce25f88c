package org.greenline.allcall;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.allcall.muster.Muster;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.rules.AllCallPractice.Act;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Typed;
import org.greenline.resources.UnitKinds;
import org.jspecify.annotations.Nullable;

/**
 * One broadcast, worked out but not yet sent.
 *
 * @param slots those that it adds to the all-call
 */
record Plan(String requesterTitle, String requesterName, int needed, String broadcast, List<Slot> slots) {
    private static final int MOST = 200;

    /** Adds the plan's slots to the situation's muster, or refuses what the manual does not allow. */
    static Plan of(Ask ask, Situation at) {
        AllCallRules rules = at.rules();
        Muster muster = at.muster();
        int earlier = muster.slots().size();
        String title = rules.requester(ask.requestedBy().role()).title();
        String name = Typed.required(
                "name", "The name of who asked", ask.requestedBy().name(), 100);
        String requester = name + " (" + title + ")";
        Integer needed = ask.needed();
        if (needed != null && (needed < 1 || needed > MOST)) {
            throw new BadInput("needed", "The number needed is from 1 to " + MOST + ".");
        }
        String words;
        if (!ask.regions().isEmpty()) {
            List<TaskForceRoster> rosters =
                    ask.regions().stream().distinct().map(rules::roster).toList();
            rosters.forEach(roster -> call(roster, muster));
            if (needed == null) {
                needed = rosters.stream().mapToInt(it -> it.stations().size()).sum();
            }
            words = at.broadcast().regions(earlier == 0, rosters, needed, requester);
        } else if (!muster.uncalled().isEmpty()) {
            throw noRegions(at, needed, earlier == 0);
        } else if (needed == null) {
            throw new BadInput("needed", "Say how many more units are needed.");
        } else {
            words = at.broadcast().anyAvailable(callAny(ask.kind(), needed, at), needed, requester);
        }
        return new Plan(
                title,
                name,
                needed,
                words,
                muster.slots().subList(earlier, muster.slots().size()));
    }

    private static void call(TaskForceRoster roster, Muster muster) {
        if (!muster.uncalled().contains(roster)) {
            throw new Conflict("Region " + roster.region() + " has already been called.");
        }
        muster.call(roster);
    }

    /** Returns the kind's name. */
    private static String callAny(@Nullable String typed, int needed, Situation at) {
        String given = Typed.line("kind", "The kind", typed, 40).toUpperCase(Locale.ROOT);
        String kind = given.isEmpty() ? at.rules().firstWave().rule().stationKind() : given;
        UnitKinds kinds = UnitKinds.of(at.manual());
        if (!kinds.has(kind)) {
            throw new BadInput(
                    "kind",
                    kinds.all().stream().map(it -> it.code()).collect(joining(", ", "The kinds of unit are ", ".")));
        }
        int before = at.muster().slots().size();
        at.muster().callAny(kind, needed);
        if (at.muster().slots().size() == before) {
            throw new Conflict("No " + kinds.nameOf(kind) + " in the county is available.");
        }
        return kinds.nameOf(kind);
    }

    private static BadInput noRegions(Situation at, @Nullable Integer needed, boolean first) {
        List<Integer> closest = needed == null ? List.of() : Region.covering(at.regions(), needed);
        return new BadInput(
                "regions",
                "Choose the regions."
                        + (closest.isEmpty()
                                ? ""
                                : " For %d engines, the closest: %s.".formatted(needed, Broadcast.and(closest)))
                        + (first
                                ? ""
                                : " Any available resource can be asked for once every task force is called (%s)."
                                        .formatted(at.rules()
                                                .cite(Act.CALL_REGIONS)
                                                .label())));
    }
}

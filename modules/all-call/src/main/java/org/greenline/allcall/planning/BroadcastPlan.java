package org.greenline.allcall.planning;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.allcall.Ask;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.rules.AllCallPractice.Act;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitKinds;
import org.jspecify.annotations.Nullable;

/**
 * One broadcast, worked out but not yet sent.
 *
 * @param slots those that it adds to the all-call
 */
public record BroadcastPlan(
        String requesterTitle, String requesterName, int needed, String broadcast, List<Slot> slots) {
    private static final int MOST = 200;

    /** Adds the plan's slots to the situation's muster, or refuses what the manual does not allow. */
    public static BroadcastPlan of(Ask ask, AllCallSituation at) {
        AllCallRules rules = at.rules();
        SlotFiller filler = at.filler();
        int earlier = filler.slots().size();
        String title = rules.requester(ask.requestedBy().role()).title();
        String name = TypedText.required(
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
            rosters.forEach(roster -> call(roster, filler));
            if (needed == null) {
                needed = rosters.stream().mapToInt(it -> it.stations().size()).sum();
            }
            words = at.broadcast().regions(earlier == 0, rosters, needed, requester);
        } else if (!filler.uncalled().isEmpty()) {
            throw noRegions(at, needed, earlier == 0);
        } else if (needed == null) {
            throw new BadInput("needed", "Say how many more units are needed.");
        } else {
            words = at.broadcast().anyAvailable(callAny(ask.kind(), needed, at), needed, requester);
        }
        return new BroadcastPlan(
                title,
                name,
                needed,
                words,
                filler.slots().subList(earlier, filler.slots().size()));
    }

    private static void call(TaskForceRoster roster, SlotFiller filler) {
        if (!filler.uncalled().contains(roster)) {
            throw new Conflict("Region " + roster.region() + " has already been called.");
        }
        filler.call(roster);
    }

    /** Returns the kind's name. */
    private static String callAny(@Nullable String typed, int needed, AllCallSituation at) {
        String given = TypedText.line("kind", "The kind", typed, 40).toUpperCase(Locale.ROOT);
        String kind = given.isEmpty() ? at.rules().firstWave().rule().stationKind() : given;
        UnitKinds kinds = UnitKinds.of(at.manual());
        if (!kinds.has(kind)) {
            throw new BadInput(
                    "kind",
                    kinds.all().stream().map(it -> it.code()).collect(joining(", ", "The kinds of unit are ", ".")));
        }
        int before = at.filler().slots().size();
        at.filler().callAny(kind, needed);
        if (at.filler().slots().size() == before) {
            throw new Conflict("No " + kinds.nameOf(kind) + " in the county is available.");
        }
        return kinds.nameOf(kind);
    }

    private static BadInput noRegions(AllCallSituation at, @Nullable Integer needed, boolean first) {
        List<Integer> closest = needed == null ? List.of() : Region.covering(at.regions(), needed);
        return new BadInput(
                "regions",
                "Choose the regions."
                        + (closest.isEmpty()
                                ? ""
                                : " For %d engines, the closest: %s.".formatted(needed, BroadcastText.and(closest)))
                        + (first
                                ? ""
                                : " Any available resource can be asked for once every task force is called (%s)."
                                        .formatted(at.rules()
                                                .cite(Act.CALL_REGIONS)
                                                .label())));
    }
}

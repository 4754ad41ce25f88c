package org.greenline.escalation.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.greenline.incidents.cards.Need;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.resources.UnitStatus;

/** Which units make up a request's team. */
public final class TeamUnits {

    private TeamUnits() {}

    /** What it lacks once these count. A unit that a team was given by name takes a place of its kind, whatever its type. */
    public static List<Need> lacking(ResourceRequest request, List<UnitView> units) {
        List<Need> left = new ArrayList<>(Need.less(RequestSteps.needs(request), units));
        if (!request.team().isEmpty()) {
            for (UnitView unit : units) {
                if (!fits(request, unit)) {
                    takePlaceOfKind(left, unit);
                }
            }
        }
        return left;
    }

    static boolean fits(ResourceRequest request, UnitView unit) {
        return RequestSteps.needs(request).stream().anyMatch(need -> need.metBy(unit));
    }

    /** Whether these would be a leader with none of the team's units. For a team that has nobody out yet. */
    public static boolean leaderAlone(ResourceRequest request, List<UnitView> units) {
        return units.size() == 1
                && request.leader() == null
                && units.get(0).kind().equals(request.leaderKind())
                && !lacking(request, units).isEmpty();
    }

    /** Those of its units that can go now. */
    public static List<UnitView> free(List<UnitView> given) {
        List<UnitView> free = new ArrayList<>();
        for (UnitView unit : given) {
            if (unit.status() == UnitStatus.AVAILABLE && free.stream().noneMatch(unit::sharesCrewWith)) {
                free.add(unit);
            }
        }
        return free;
    }

    /** Those that a planned team has been given, without any that have left the fleet. */
    public static List<UnitView> given(ResourceRequest request, List<UnitView> fleet) {
        List<Long> ids = request.team().isEmpty() ? List.of() : request.units();
        return fleet.stream()
                .filter(unit -> ids.contains(unit.id()))
                .sorted(Comparator.comparing(unit -> ids.indexOf(unit.id())))
                .toList();
    }

    private static void takePlaceOfKind(List<Need> left, UnitView unit) {
        left.stream()
                .filter(need -> need.kind().equals(unit.kind()) && need.care() == null)
                .findFirst()
                .ifPresent(need -> {
                    int at = left.indexOf(need);
                    left.remove(at);
                    if (need.count() > 1) {
                        left.add(at, need.withCount(need.count() - 1));
                    }
                });
    }
}

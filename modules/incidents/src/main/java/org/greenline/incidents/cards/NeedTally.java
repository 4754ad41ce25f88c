package org.greenline.incidents.cards;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommendation.Shortfall;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Care;
import org.jspecify.annotations.Nullable;

/** The units found for the needs that go by one name, such as "ALS ambulance", and how that is put to a dispatcher. */
final class NeedTally {
    private final String name;
    private final String kind;
    private final @Nullable Care care;
    private final List<UnitView> found = new ArrayList<>();
    private final List<UnitView> standIns = new ArrayList<>();
    private int needed;

    NeedTally(String name, Need first) {
        this.name = name;
        kind = first.kind();
        care = first.requiresAdvancedCare() ? Care.ADVANCED : null;
    }

    void add(int count, List<UnitView> closestFirst) {
        needed += count;
        found.addAll(closestFirst);
    }

    void addSubstitutes(List<UnitView> closestFirst) {
        standIns.addAll(closestFirst);
    }

    List<Pick> picks(Location location) {
        List<Pick> picks = new ArrayList<>();
        String among = care == null ? "" : " " + care.label();
        for (int at = 0; at < found.size(); at++) {
            picks.add(pick(found.get(at), closest(at + 1) + among, "", location));
        }
        for (int at = 0; at < standIns.size(); at++) {
            picks.add(pick(standIns.get(at), closest(at + 1), "; stands in for the " + name, location));
        }
        return picks;
    }

    Optional<Shortfall> shortfall() {
        int missing = needed - found.size();
        if (missing == 0) {
            return Optional.empty();
        }
        String text =
                "%s: %d short, with %d available of the %d needed.".formatted(name, missing, found.size(), needed);
        if (!standIns.isEmpty()) {
            text += standIns.stream()
                    .map(unit -> unit.designator().text())
                    .collect(joining(", ", " Standing in, without that level of care: ", "."));
        }
        return Optional.of(new Shortfall(kind, missing, text, care));
    }

    private static Pick pick(UnitView unit, String rank, String remark, Location location) {
        Double miles = Recommender.miles(unit, location.position());
        if (miles == null) {
            String unknown = location.position() == null ? "the call is unlocated" : "its position is unknown";
            return new Pick(unit, null, "Available at " + unit.station() + "; " + unknown + remark);
        }
        return new Pick(
                unit,
                Math.round(miles * 100) / 100.0,
                String.format(Locale.US, "%s available: %.1f mi from %s%s", rank, miles, unit.station(), remark));
    }

    private static String closest(int rank) {
        if (rank == 1) {
            return "Closest";
        }
        int last = rank / 10 == 1 ? 0 : rank % 10;
        return rank + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th") + " closest";
    }
}

package org.greenline.incidents.nearby;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.resources.places.AddressWords;

/**
 * How far apart two locations are, as well as is known.
 *
 * @param rough whether either is only placed at the middle of its town
 */
record Separation(double miles, boolean sameAddress, boolean rough) {

    /** Two addresses that are both placed at the middle of a town are not thereby next door to each other. */
    private static final double ROUGH_MILES = 1;

    static Optional<Separation> between(Location one, Location other) {
        Position here = one.position();
        Position there = other.position();
        if (here != null && there != null && !one.approximate() && !other.approximate()) {
            return Optional.of(new Separation(here.milesTo(there), false, false));
        }
        if (sameAddress(AddressWords.unpunctuated(one.text()), AddressWords.unpunctuated(other.text()))) {
            return Optional.of(new Separation(0, true, false));
        }
        return here == null || there == null
                ? Optional.empty()
                : Optional.of(new Separation(here.milesTo(there), false, true));
    }

    boolean within(double limit) {
        return miles <= limit && (!rough || limit >= ROUGH_MILES);
    }

    String inWords() {
        if (sameAddress || (!rough && miles < 0.05)) {
            return "at the same place";
        }
        if (rough && miles < ROUGH_MILES) {
            return "in the same area";
        }
        return String.format(Locale.US, rough ? "about %.0f mi away" : "%.1f mi away", miles);
    }

    /** The same words, or a numbered address to which one caller added the town or an apartment. */
    private static boolean sameAddress(List<String> one, List<String> other) {
        int shared = Math.min(one.size(), other.size());
        if (shared == 0 || !one.subList(0, shared).equals(other.subList(0, shared))) {
            return false;
        }
        return one.size() == other.size()
                || (shared >= 2 && Character.isDigit(one.get(0).charAt(0)));
    }
}

package org.greenline.incidents.updates;

import java.util.Locale;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Location;
import org.greenline.resources.places.AddressWords;

/** Joins a new word on where an incident is with what was known, so that a detail or a corrected number loses nothing. */
final class BetterLocation {

    private static final int LONGEST = 300;

    /** Further than this, a dispatcher's word on the SRA was about other ground. */
    private static final double SAME_GROUND_MILES = 1;

    private BetterLocation() {}

    /** The SRA flag of the result is still the map's. */
    static Location of(IdLookup at, Location known, Whereabouts given, boolean replace) {
        Location found = at.locate(new Whereabouts(given.text(), given.position(), null));
        String text = found.text();
        if (text.isEmpty() || (given.position() == null && text.equals(known.text()))) {
            return known;
        }
        if (replace || given.position() != null) {
            return found;
        }
        if (found.position() != null && !found.approximate()) {
            return found;
        }
        if (AddressWords.onOneStreet(known.text(), text) && known.position() != null) {
            return onSameStreet(known, found);
        }
        boolean elsewhere = found.position() != null
                || (!AddressWords.isDetail(text) && (known.position() == null || AddressWords.namesAStreet(text)));
        if (elsewhere) {
            return found;
        }
        return withText(known, joined(known.text(), text), known.approximate());
    }

    static boolean isSameGround(Location one, Location other) {
        Position here = one.position();
        Position there = other.position();
        return here == null || there == null || here.milesTo(there) <= SAME_GROUND_MILES;
    }

    /** The old point is now only near the house. A rough point on the street itself is as good, unless it is in another town. */
    private static Location onSameStreet(Location known, Location found) {
        if (found.position() != null && isSameGround(known, found)) {
            return found;
        }
        int town = known.text().indexOf(',');
        boolean lostItsTown = known.approximate() && town > 0 && !found.text().contains(",");
        return withText(known, lostItsTown ? within(found.text() + known.text().substring(town)) : found.text(), true);
    }

    private static String joined(String known, String detail) {
        String plain = known.toLowerCase(Locale.ROOT);
        if (detail.toLowerCase(Locale.ROOT).contains(plain)) {
            return detail;
        }
        return plain.endsWith(", " + detail.toLowerCase(Locale.ROOT)) ? known : within(known + ", " + detail);
    }

    private static String within(String text) {
        return TypedText.line(Whereabouts.FIELD, "With what was known, the location", text, LONGEST);
    }

    private static Location withText(Location known, String text, boolean approximate) {
        return new Location(
                text, known.position(), known.place(), known.agency(), known.sra(), approximate, known.region());
    }
}

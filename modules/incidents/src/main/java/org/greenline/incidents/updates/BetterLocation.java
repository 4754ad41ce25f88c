package org.greenline.incidents.updates;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Location;
import org.greenline.resources.places.AddressWords;
import org.greenline.resources.places.HouseNumber;

/** Joins a new word on where an incident is with what was known, so that a detail or a corrected number loses nothing. */
final class BetterLocation {

    private static final int LONGEST = 300;

    /** Further than this, a dispatcher's word on the SRA was about other ground. */
    private static final double SAME_GROUND_MILES = 1;

    private static final double TOWN_MILES = 6;

    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+)\\.? #?\\d+\\p{L}?");

    private BetterLocation() {}

    /** The SRA flag of the result is still the map's. */
    static Location of(IdLookup at, Location known, Whereabouts given, boolean replace) {
        Location found = at.locate(new Whereabouts(given.text(), given.position(), null));
        String text = found.text();
        if (text.isEmpty() || (given.position() == null && text.equals(known.text()))) {
            return known;
        }
        if (replace || given.position() != null || (found.position() != null && !found.approximate())) {
            return found;
        }
        HouseNumber number = HouseNumber.leading(text);
        HouseNumber knownNumber = HouseNumber.leading(known.text());
        if (number != null && number.rest().isEmpty() && knownNumber != null) {
            return onSameStreet(known, at.locate(Whereabouts.typed(number.text() + " " + knownNumber.rest())));
        }
        if (AddressWords.onOneStreet(known.text(), text)) {
            return onSameStreet(known, found);
        }
        if (found.position() != null && text.equalsIgnoreCase(found.place())) {
            return inTown(at, known, found);
        }
        boolean onlyATown = known.approximate() && known.text().equalsIgnoreCase(known.place());
        if (onlyATown && found.position() == null && AddressWords.namesAStreet(text) && !text.contains(",")) {
            return at.locate(Whereabouts.typed(joined(text, known.text())));
        }
        boolean elsewhere = !AddressWords.isDetail(text)
                && (found.position() != null || known.position() == null || AddressWords.namesAStreet(text));
        return elsewhere ? found : withText(known, joined(known.text(), text), known.approximate());
    }

    /** A town alone is the town of the address or place that is known, unless that place is far from it. */
    private static Location inTown(IdLookup at, Location known, Location town) {
        Position here = known.position();
        Position there = town.position();
        if (here != null && there != null && !known.approximate()) {
            return here.milesTo(there) <= TOWN_MILES ? withText(known, joined(known.text(), town.text()), false) : town;
        }
        if (here != null && !AddressWords.namesAStreet(known.text())) {
            return town;
        }
        // The town that placed it roughly was the wrong one.
        String address = here == null
                ? known.text()
                : known.text()
                        .replaceFirst(
                                "(?i)[, ]+(?:in )?" + Pattern.quote(String.valueOf(known.place())) + "(?=,|$)", "");
        return at.locate(Whereabouts.typed(joined(address, town.text())));
    }

    static boolean isSameGround(Location one, Location other) {
        Position here = one.position();
        Position there = other.position();
        return here == null || there == null || here.milesTo(there) <= SAME_GROUND_MILES;
    }

    /** The old point is now only near the house. A rough point on the street itself is as good, unless it is in another town. */
    private static Location onSameStreet(Location known, Location found) {
        if (known.position() == null
                || (found.position() != null && (!found.approximate() || isSameGround(known, found)))) {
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
        if (plain.endsWith(", " + detail.toLowerCase(Locale.ROOT))) {
            return known;
        }
        // "Apt 14" after "apt 4" is a correction.
        Matcher numbered = NUMBERED.matcher(detail);
        String kept = numbered.matches()
                ? known.replaceFirst("(?i),? " + numbered.group(1) + "\\.? #?\\d+\\p{L}?(?=,|$)", "")
                : known;
        return within(kept + ", " + detail);
    }

    private static String within(String text) {
        return TypedText.line(Whereabouts.FIELD, "With what was known, the location", text, LONGEST);
    }

    private static Location withText(Location known, String text, boolean approximate) {
        return new Location(
                text, known.position(), known.place(), known.agency(), known.sra(), approximate, known.region());
    }
}

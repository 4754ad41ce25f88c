package org.greenline.premises.matching;

import java.util.regex.Pattern;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/**
 * What tells one house or known place from another, however it was typed. An apartment counts as its building.
 *
 * @param landmark a known place that is not a town
 * @param point absent unless it is exact
 */
public record Premises(
        @Nullable House house,
        @Nullable String landmark,
        @Nullable Position point) {
    public static final Premises NONE = new Premises(null, null, null);

    /** About 15 metres. */
    public static final double SAME_POINT_MILES = 0.01;

    private static final double SAME_GROUNDS_MILES = 0.25;

    private static final double AT_A_PLACE_MILES = 0.1;

    private static final Pattern DIRECTION = Pattern.compile("^(?:north|south|east|west) | (?:north|south|east|west)$");

    /**
     * All in lower case, with abbreviations written out.
     *
     * @param street without its type
     * @param type such as "road"; empty if none was given
     * @param town empty if none was given
     * @param townIsKnown whether it is a known place, and not just words that may be a town
     * @param amongOtherWords as in "behind 12 Oak St", where the call may be only near it
     */
    public record House(
            String number, String street, String type, String town, boolean townIsKnown, boolean amongOtherWords) {

        House amongWords() {
            return new House(number, street, type, town, townIsKnown, true);
        }
    }

    /** False for a town, a street with no number, and words that name nothing known. */
    public boolean identified() {
        return house != null || landmark != null || point != null;
    }

    public Likeness likenessTo(Premises other) {
        if (house != null && other.house != null) {
            return likeness(house, other.house, other);
        }
        if (landmark != null && other.landmark != null) {
            return landmark.equals(other.landmark) ? Likeness.SAME : Likeness.DIFFERENT;
        }
        if (!isOnlyAPoint() && !other.isOnlyAPoint()) {
            return Likeness.DIFFERENT;
        }
        boolean onItsGrounds = (landmark != null || other.landmark != null) && within(AT_A_PLACE_MILES, other);
        return within(SAME_POINT_MILES, other) ? Likeness.SAME : onItsGrounds ? Likeness.LIKELY : Likeness.DIFFERENT;
    }

    public boolean isOnlyAPoint() {
        return house == null && landmark == null && point != null;
    }

    private Likeness likeness(House mine, House theirs, Premises other) {
        if (!mine.number().equals(theirs.number())
                || !isOneStreet(mine.street(), theirs.street())
                || conflict(mine.type(), theirs.type())) {
            return Likeness.DIFFERENT;
        }
        if (point != null && other.point != null) {
            return within(SAME_GROUNDS_MILES, other) ? Likeness.SAME : Likeness.DIFFERENT;
        }
        // Beside a known town, unknown words may be only a remark, which must not hide a hazard.
        if (conflict(mine.town(), theirs.town()) && mine.townIsKnown() == theirs.townIsKnown()) {
            return Likeness.DIFFERENT;
        }
        return mine.equals(theirs) && !mine.amongOtherWords() ? Likeness.SAME : Likeness.LIKELY;
    }

    /** Callers often leave out the "North" of a street. */
    private static boolean isOneStreet(String one, String other) {
        return one.equals(other)
                || DIRECTION.matcher(one).replaceAll("").equals(other)
                || DIRECTION.matcher(other).replaceAll("").equals(one);
    }

    private boolean within(double miles, Premises other) {
        return point != null && other.point != null && point.milesTo(other.point) <= miles;
    }

    private static boolean conflict(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }
}

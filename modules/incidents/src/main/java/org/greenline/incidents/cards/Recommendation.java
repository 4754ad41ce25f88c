package org.greenline.incidents.cards;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.kernel.Citation;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Care;
import org.jspecify.annotations.Nullable;

/**
 * What a run card still asks for, and who should go.
 *
 * @param citation the run card; absent when the type has none
 * @param response such as "Code 2"; empty when units respond as usual
 * @param basis how the units were ranked, or why there are none
 * @param toAsk units of agencies that are asked first, which are closer than some of those that go, or fill a shortfall
 */
public record Recommendation(
        List<Pick> units,
        List<Shortfall> shortfalls,
        @Nullable Citation citation,
        String response,
        String basis,
        List<Pick> toAsk) {

    public Recommendation(
            List<Pick> units, List<Shortfall> shortfalls, @Nullable Citation citation, String response, String basis) {
        this(units, shortfalls, citation, response, basis, List.of());
    }

    /** A unit to send. Its miles are in a straight line, and absent when it or the call has no position. */
    public record Pick(UnitView unit, @Nullable Double miles, String reason) {
        /** Such as "E1580 (MRN, 2.1 mi)". */
        public String withDistance() {
            return unit.designator() + " (" + unit.agency()
                    + (miles == null ? ")" : String.format(Locale.US, ", %.1f mi)", miles));
        }
    }

    /**
     * Units that cannot be found. A place that a lesser unit stands in for is still missing.
     *
     * @param care the level that the missing units must give; absent where any will do
     */
    public record Shortfall(
            String kind, int missing, String text, @Nullable Care care) {

        public Shortfall(String kind, int missing, String text) {
            this(kind, missing, text, null);
        }
    }

    public static Recommendation none(String why) {
        return new Recommendation(List.of(), List.of(), null, "", why);
    }

    /** A sentence that follows another, so it starts with a space. Empty when there is nobody to ask. */
    public String toAskInWords() {
        return toAsk.isEmpty()
                ? ""
                : toAsk.stream().map(Pick::withDistance).collect(joining(", ", " Ask first for ", "."));
    }

    Recommendation offering(List<Pick> offers) {
        return new Recommendation(units, shortfalls, citation, response, basis, offers);
    }

    int missing() {
        return shortfalls.stream().mapToInt(Shortfall::missing).sum();
    }
}

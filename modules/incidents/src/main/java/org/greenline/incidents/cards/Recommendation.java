package org.greenline.incidents.cards;

import java.util.List;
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
 */
public record Recommendation(
        List<Pick> units,
        List<Shortfall> shortfalls,
        @Nullable Citation citation,
        String response,
        String basis) {

    /** A unit to send. Its miles are in a straight line, and absent when it or the call has no position. */
    public record Pick(UnitView unit, @Nullable Double miles, String reason) {}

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

    int missing() {
        return shortfalls.stream().mapToInt(Shortfall::missing).sum();
    }
}

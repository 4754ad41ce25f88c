package org.greenline.incidents.cards;

import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * One line of a run card.
 *
 * @param preferredType the FIRESCOPE type that goes when several units are equally close, as at one station
 */
public record Need(int count, String kind, @Nullable Integer preferredType) {

    private static final int MOST = 50;

    public Need {
        if (count < 1 || count > MOST) {
            throw new BadInput("count", "A line of a run card asks for 1 to " + MOST + " units, not " + count + ".");
        }
    }
}

package org.greenline.incidents;

import java.util.List;
import java.util.Set;

/**
 * The units to send on a dispatch.
 *
 * @param recommended whether the run card's balance goes, as it stands at the moment of dispatch
 * @param heldBack designators that stay behind although they are recommended
 * @param named units that go in any case, as they were typed
 */
public record Turnout(boolean recommended, Set<String> heldBack, List<String> named) {

    public static Turnout asRecommended() {
        return new Turnout(true, Set.of(), List.of());
    }

    public static Turnout of(List<String> named) {
        return new Turnout(false, Set.of(), named);
    }
}

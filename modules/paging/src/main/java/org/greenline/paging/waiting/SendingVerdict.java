package org.greenline.paging.waiting;

import java.util.List;

/** What becomes of a page for one address when its turn comes. */
public sealed interface SendingVerdict {

    /**
     * It goes. Addresses with equal verdicts get the same words.
     *
     * @param units those that it still concerns
     * @param before for a move, a cancellation or a graver type, the other location or type that the address had; else empty
     * @param overtaken whether a later page of its kind has reached the address, as can happen to one that is resent
     */
    record StillHolds(List<String> units, boolean withNarrative, String before, boolean overtaken)
            implements SendingVerdict {

        public StillHolds(List<String> units, boolean withNarrative, String before) {
            this(units, withNarrative, before, false);
        }
    }

    /** It is withdrawn. The reason reads on from "because". */
    record NoLongerHolds(String why) implements SendingVerdict {}

    /** It holds, but the address has been removed or no longer gets such pages. */
    record NotListed() implements SendingVerdict {}
}

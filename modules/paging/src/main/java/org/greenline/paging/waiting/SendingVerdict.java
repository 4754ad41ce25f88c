package org.greenline.paging.waiting;

import java.util.List;

/** What becomes of a page for one address when its turn comes. */
public sealed interface SendingVerdict {

    /**
     * It goes. Addresses with equal verdicts get the same words.
     *
     * @param units those that it still concerns
     * @param before for a move or a graver type, the location or the type that the address had; else empty
     */
    record StillHolds(List<String> units, boolean withNarrative, String before) implements SendingVerdict {}

    /** It is withdrawn. The reason reads on from "because". */
    record NoLongerHolds(String why) implements SendingVerdict {}

    /** It holds, but the address has been removed or no longer gets such pages. */
    record NotListed() implements SendingVerdict {}
}

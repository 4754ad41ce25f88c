package org.greenline.schema.paging;

import java.util.List;

/** How far a page has got towards one recipient. */
public enum DeliveryState {
    QUEUED("Waiting"),
    SENDING("Sending"),
    RETRYING("Retrying"),
    /** The channel's server accepted it. */
    SENT("Sent"),
    FAILED("Failed"),
    /** Not sent: a dispatcher passed the word another way. */
    DISMISSED("Not sent"),
    /** Not sent: it was no longer true, or no longer for this address, when its turn came. */
    WITHDRAWN("Withdrawn");

    private final String label;

    DeliveryState(String label) {
        this.label = label;
    }

    /** The states that a worker will still act on. */
    public static List<DeliveryState> underWay() {
        return List.of(QUEUED, SENDING, RETRYING);
    }

    /** The states in which the centre still owes the recipient this page. */
    public static List<DeliveryState> owing() {
        return List.of(QUEUED, SENDING, RETRYING, FAILED);
    }

    public String label() {
        return label;
    }
}

package org.greenline.schema.paging;

/** What a service that reports on its messages has said of one. */
public enum DeliveryReceipt {
    AWAITED("Queued by the service"),
    DELIVERED("Delivered"),
    UNDELIVERED("Undelivered"),
    /** The service said neither before Greenline stopped asking. */
    UNCONFIRMED("Sent, unconfirmed");

    private final String label;

    DeliveryReceipt(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

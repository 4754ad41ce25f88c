package org.greenline.paging.channels;

import org.greenline.schema.paging.DeliveryReceipt;

/** What the service says of a text. The cause is empty unless the text is undelivered. */
public record TextStatus(DeliveryReceipt receipt, String cause) {

    public static final TextStatus UNKNOWN = new TextStatus(DeliveryReceipt.AWAITED, "");
}

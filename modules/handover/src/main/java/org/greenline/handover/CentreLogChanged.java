package org.greenline.handover;

/** Fired within the transaction that adds a dispatcher's line to the centre log. */
public record CentreLogChanged() {}

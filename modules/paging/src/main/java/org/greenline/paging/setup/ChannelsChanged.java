package org.greenline.paging.setup;

/** Fired in the transaction that changes a channel or its recipients. */
public record ChannelsChanged() {}

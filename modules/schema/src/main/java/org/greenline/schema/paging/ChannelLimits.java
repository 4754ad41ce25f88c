package org.greenline.schema.paging;

import java.io.Serializable;

/** What a channel's service allows, for all nodes together. Zero is no limit. */
public record ChannelLimits(int connections, int messagesPerMinute) implements Serializable {

    public static final ChannelLimits NONE = new ChannelLimits(0, 0);
}

package org.greenline.continuity;

import java.util.Optional;
import java.util.UUID;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.DeserializationFeature;

/**
 * A change notice as it travels between nodes. A field that only a newer node knows is passed over.
 *
 * @param bulletin named as released nodes read it
 */
record NotifyPayload(String node, ChangeNotice bulletin) {

    static final String CHANNEL = "greenline";

    private static final String THIS_NODE = UUID.randomUUID().toString();

    static String write(ChangeNotice notice) {
        return DataFormat.JSON.writeValueAsString(new NotifyPayload(THIS_NODE, notice));
    }

    /** Empty for this node's own, which it has had already. */
    static Optional<ChangeNotice> read(String text) {
        NotifyPayload payload = DataFormat.JSON
                .readerFor(NotifyPayload.class)
                .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(text);
        return payload.node().equals(THIS_NODE) ? Optional.empty() : Optional.of(payload.bulletin());
    }
}

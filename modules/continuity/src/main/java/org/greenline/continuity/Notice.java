package org.greenline.continuity;

import java.util.Optional;
import java.util.UUID;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.DeserializationFeature;

/** A bulletin as it travels between nodes. A field that only a newer node knows is passed over. */
record Notice(String node, Bulletin bulletin) {

    static final String CHANNEL = "greenline";

    private static final String THIS_NODE = UUID.randomUUID().toString();

    static String write(Bulletin bulletin) {
        return DataFormat.JSON.writeValueAsString(new Notice(THIS_NODE, bulletin));
    }

    /** Empty for this node's own, which it has had already. */
    static Optional<Bulletin> read(String text) {
        Notice notice = DataFormat.JSON
                .readerFor(Notice.class)
                .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(text);
        return notice.node().equals(THIS_NODE) ? Optional.empty() : Optional.of(notice.bulletin());
    }
}

package org.greenline.paging.channels;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import org.greenline.resources.Addressing;
import org.greenline.resources.Location;
import org.greenline.schema.paging.PageKind;

/**
 * A page as it is to go on one attempt.
 *
 * @param page the page's identifier
 * @param delivery with the page's identifier, the same on every attempt
 * @param incident 0 for a test
 * @param addressing of the place; read only for Cadpage
 * @param narrative empty unless the recipient is listed as getting the caller's words
 * @param closed whether the incident has closed since the page was posted
 * @param earlier the countywide pages that this one adds to or calls off
 * @param now in the centre's zone
 */
public record Message(
        String page,
        long delivery,
        PageKind kind,
        long incident,
        String eventType,
        String headline,
        String text,
        Location place,
        Addressing addressing,
        List<String> units,
        String narrative,
        boolean closed,
        List<Earlier> earlier,
        Instant postedAt,
        ZonedDateTime now) {

    private static final Duration FRESH = Duration.ofMinutes(2);

    public record Earlier(String page, Instant postedAt) {}

    public static Message test(ZonedDateTime now) {
        return new Message(
                UUID.randomUUID().toString(),
                0,
                PageKind.TEST,
                0,
                "",
                "TEST PAGE",
                "This is a test of the paging channel. Do not respond.",
                Location.unlocated("No location"),
                Addressing.UNKNOWN,
                List.of(),
                "",
                false,
                List.of(),
                now.toInstant(),
                now);
    }

    public boolean late() {
        return now.toInstant().isAfter(postedAt.plus(FRESH));
    }

    /** What a receiver goes by to drop a repeat. */
    String key() {
        return page + "-" + delivery;
    }

    ZonedDateTime local(Instant instant) {
        return instant.atZone(now.getZone());
    }
}

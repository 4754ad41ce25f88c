package org.greenline.paging.channels;

import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.greenline.kernel.Position;
import org.greenline.resources.Addressing;
import org.greenline.resources.Location;
import org.greenline.schema.paging.PageKind;

/** A sample page, to be varied one field at a time. */
final class Samples {
    static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
    static final Location IN_TOWN =
            new Location("12 Oak St, Graton", new Position(38.43, -122.87), "Graton", "GTN", false, true);
    static final Location AT_A_SITE =
            new Location("Ragle Ranch Park", new Position(38.4, -122.85), "Ragle Ranch Park", "GFD", false, false);

    String page = "page-1";
    PageKind kind = PageKind.DISPATCH;
    String headline = "STRUC Structure fire";
    String text = "Radio: command on Control 3.";
    Location place = IN_TOWN;
    Addressing addressing = new Addressing(true, "Graton");
    String narrative = "";
    boolean closed;
    List<Message.Earlier> earlier = List.of();
    Instant postedAt = Instant.parse("2026-07-04T19:05:09.123456Z");
    Duration age = Duration.ofSeconds(1);

    Message message() {
        return new Message(
                page,
                7,
                kind,
                12,
                "STRUC",
                headline,
                text,
                place,
                addressing,
                List.of("E8181", "BC8"),
                narrative,
                closed,
                earlier,
                postedAt,
                postedAt.plus(age).atZone(PACIFIC));
    }

    static DeliveryFailure failure(ThrowingCallable attempt) {
        DeliveryFailure failure = catchThrowableOfType(DeliveryFailure.class, attempt);
        assertNotNull(failure, "The page was reported as sent");
        return failure;
    }
}

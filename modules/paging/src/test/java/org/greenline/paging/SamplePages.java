package org.greenline.paging;

import java.time.Instant;
import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.outbox.RoutingTest;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** Pages and deliveries with ids, as if they were stored. */
public final class SamplePages {

    public static final Instant NOON = Instant.parse("2026-07-04T19:00:00Z");

    private SamplePages() {}

    public static PostedPage page(long id, PageKind kind, long incident, Instant postedAt, String... units) {
        return page(id, kind, incident, "VEG", SceneMapper.of(Location.unlocated("Here")), postedAt, units);
    }

    public static PostedPage page(
            long id, PageKind kind, long incident, String type, Scene scene, Instant postedAt, String... units) {
        return new PostedPage(
                kind,
                incident,
                "",
                type,
                type,
                "",
                null,
                null,
                scene,
                List.of(units),
                List.of(),
                postedAt,
                "dispatcher") {
            @Override
            public long id() {
                return id;
            }
        };
    }

    public static PageDelivery delivery(PostedPage page, String address) {
        return new PageDelivery(page, RoutingTest.listed(RoutingTest.channel(Medium.SMS), Audience.UNIT, 1, address));
    }

    /** Leases it for 40 seconds. */
    public static void attempt(PageDelivery delivery, Instant at) {
        delivery.lease(at, at.plusSeconds(40), delivery.told());
    }
}

package org.greenline.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.kernel.EventCode;
import org.greenline.paging.outbox.RoutingTest;
import org.greenline.resources.Location;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private static final Instant NOON = Instant.parse("2026-07-04T19:00:00Z");

    private final PostedPage page = new PostedPage(
            PageKind.DISPATCH,
            1,
            "",
            new EventCode("VEG"),
            "VEG",
            "",
            SceneMapper.of(Location.unlocated("Here")),
            List.of("E1"),
            List.of(),
            NOON,
            "dispatcher");
    private final PageDelivery delivery = delivery();

    @Test
    void aLeaseHoldsOthersOffUntilItRunsOut() {
        assertThat(delivery.due(NOON)).isTrue();
        delivery.leaseUntil(NOON.plusSeconds(40));

        assertThat(delivery.due(NOON.plusSeconds(39))).isFalse();
        assertThat(delivery.due(NOON.plusSeconds(40))).isTrue();
    }

    @Test
    void aWorkerWhoseLeaseWasTakenOverNoLongerHoldsIt() {
        delivery.leaseUntil(NOON.plusSeconds(40));
        delivery.leaseUntil(NOON.plusSeconds(80));

        assertThat(delivery.leasedFor(1)).isFalse();
        assertThat(delivery.leasedFor(2)).isTrue();
    }

    @Test
    void aResendDoesNotDoubleAnAttemptInFlight() {
        delivery.leaseUntil(NOON.plusSeconds(40));
        delivery.resend(NOON.plusSeconds(1));

        assertThat(delivery.due(NOON.plusSeconds(1))).isFalse();
    }

    @Test
    void aFailedDeliveryWaitsForAResendAndThenStartsAfresh() {
        delivery.retryAt(NOON, "Busy.");
        delivery.fail(NOON, "Refused.");
        assertThat(delivery.due(NOON.plusSeconds(3600))).isFalse();

        delivery.resend(NOON);
        assertThat(delivery.due(NOON)).isTrue();
        assertThat(delivery.failures()).isZero();
    }

    @Test
    void aPageThatWentAsItWasDismissedIsRecordedAsSent() {
        delivery.leaseUntil(NOON.plusSeconds(40));
        delivery.dismiss(NOON, "dispatcher");
        delivery.markSent(NOON, false);

        assertThat(delivery.state()).isEqualTo(DeliveryState.SENT);
    }

    @Test
    void theOutcomeSaysSentOnlyOfWhatAServerAccepted() {
        assertThat(outcome()).isEqualTo("Inbox only: nobody was paged");
        assertThat(outcome(delivery)).isEqualTo("Not sent yet");
        delivery.dismiss(NOON, "dispatcher");
        assertThat(outcome(delivery)).isEqualTo("Not sent");

        PageDelivery late = delivery();
        late.markSent(NOON, true);
        assertThat(outcome(delivery, late)).isEqualTo("Sent late to 1 of 2");
    }

    private PageDelivery delivery() {
        return new PageDelivery(page, RoutingTest.listed(RoutingTest.channel(Medium.SMS), Audience.UNIT, 1, "E1"));
    }

    private String outcome(PageDelivery... deliveries) {
        return PageView.of(page, Stream.of(deliveries).map(DeliveryView::of).toList())
                .outcome();
    }
}

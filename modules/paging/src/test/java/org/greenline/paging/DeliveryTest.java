package org.greenline.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.greenline.paging.outbox.RoutingTest;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PagingChannel;
import org.greenline.schema.paging.PostedPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final Instant NOON = SamplePages.NOON;

    private final PostedPage page = SamplePages.page(1, PageKind.DISPATCH, 1, NOON, "E1");
    private final PageDelivery delivery = delivery();

    @Test
    void aLeaseHoldsOthersOffUntilItRunsOut() {
        assertThat(delivery.due(NOON)).isTrue();
        SamplePages.attempt(delivery, NOON);

        assertThat(delivery.due(NOON.plusSeconds(39))).isFalse();
        assertThat(delivery.due(NOON.plusSeconds(40))).isTrue();
    }

    @Test
    void aWorkerWhoseLeaseWasTakenOverNoLongerHoldsIt() {
        SamplePages.attempt(delivery, NOON);
        SamplePages.attempt(delivery, NOON.plusSeconds(40));

        assertThat(delivery.leasedFor(1)).isFalse();
        assertThat(delivery.leasedFor(2)).isTrue();
    }

    @Test
    void aResendDoesNotDoubleAnAttemptInFlight() {
        SamplePages.attempt(delivery, NOON);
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
        SamplePages.attempt(delivery, NOON);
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

    @Test
    void anAttemptWhoseWorkerDiedMayHaveArrived() {
        SamplePages.attempt(delivery, NOON);
        assertThat(delivery.mayHaveArrived()).isFalse();

        delivery.withdraw(NOON.plusSeconds(40), "Closed.");

        assertThat(delivery.mayHaveArrived()).isTrue();
        assertThat(outcome(delivery)).isEqualTo("Withdrawn");
    }

    @Test
    void anUndeliveredTextIsOwedAgainAndAnUnconfirmedOneIsNot() {
        PageDelivery unconfirmed = delivery();
        Stream.of(delivery, unconfirmed).forEach(it -> it.markSent(NOON, false));

        delivery.recordReceipt(DeliveryReceipt.UNDELIVERED, NOON, "Landline.");
        unconfirmed.recordReceipt(DeliveryReceipt.UNCONFIRMED, NOON, "");

        assertThat(DeliveryView.of(delivery))
                .returns(true, DeliveryView::failing)
                .returns("Undelivered", DeliveryView::label);
        assertThat(DeliveryView.of(unconfirmed))
                .returns(false, DeliveryView::owing)
                .returns("Sent, unconfirmed", DeliveryView::label);
    }

    @ParameterizedTest
    @CsvSource({
        "08:00, 2026-07-04T07:59:00-07:00, 2026-07-04T15:00:00Z",
        "08:00, 2026-07-04T08:00:30-07:00, 2026-07-04T15:00:00Z",
        "08:00, 2026-07-04T08:01:00-07:00, 2026-07-05T15:00:00Z",
        "02:30, 2026-03-07T12:00:00-08:00, 2026-03-08T10:30:00Z",
        "01:30, 2026-11-01T01:10:00-08:00, 2026-11-02T09:30:00Z"
    })
    void theDailyTestComesOnceADayByTheCentresClock(String time, OffsetDateTime now, Instant next) {
        PagingChannel channel = RoutingTest.channel(Medium.SMS);

        channel.testDailyAt(time, now.atZoneSameInstant(ZoneId.of("America/Los_Angeles")));

        assertThat(channel.nextTestAt()).isEqualTo(next);
    }

    private PageDelivery delivery() {
        return SamplePages.delivery(page, "E1");
    }

    private String outcome(PageDelivery... deliveries) {
        return PageView.of(page, Stream.of(deliveries).map(DeliveryView::of).toList())
                .outcome();
    }
}

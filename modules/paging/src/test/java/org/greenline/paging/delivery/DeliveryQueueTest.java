package org.greenline.paging.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.paging.SamplePages.NOON;
import static org.greenline.paging.SamplePages.attempt;
import static org.greenline.paging.SamplePages.delivery;
import static org.greenline.paging.SamplePages.page;

import java.util.ArrayList;
import java.util.List;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.junit.jupiter.api.Test;

class DeliveryQueueTest {

    private final List<PageDelivery> queue = new ArrayList<>();

    @Test
    void pagesAboutOneIncidentGoOneAtATimeToEachAddress() {
        PageDelivery dispatch = post(PageKind.DISPATCH, 1, "E1", "station");
        PageDelivery second = post(PageKind.DISPATCH, 1, "E2", "station");
        PageDelivery elsewhere = post(PageKind.MOVE, 1, "E1", "chief");

        assertThat(readyAt(0)).containsExactly(dispatch, elsewhere);
        attempt(dispatch, NOON);
        assertThat(readyAt(1)).containsExactly(elsewhere);
        dispatch.markSent(NOON, false);
        assertThat(readyAt(1)).containsExactly(second, elsewhere);
    }

    @Test
    void aUnitsNextDispatchFollowsItsCancellationButAnotherUnitsDoesNotWait() {
        PageDelivery cancellation = post(PageKind.CANCELLATION, 1, "E1", "station");
        post(PageKind.DISPATCH, 2, "E1", "station");
        PageDelivery other = post(PageKind.DISPATCH, 3, "E2", "station");

        assertThat(readyAt(0)).containsExactly(cancellation, other);
    }

    @Test
    void aNewPageEndsThePauseOfOneThatFailedAndUsesUpNoneOfItsAttempts() {
        PageDelivery dispatch = post(PageKind.DISPATCH, 1, "E1", "station");
        attempt(dispatch, NOON);
        dispatch.retryAt(NOON.plusSeconds(60), "Down.");
        assertThat(readyAt(10)).isEmpty();

        queue.add(delivery(page(2, PageKind.MOVE, 1, NOON.plusSeconds(10), "E1"), "station"));
        assertThat(readyAt(10)).containsExactly(dispatch);

        attempt(dispatch, NOON.plusSeconds(11));
        dispatch.retryAt(NOON.plusSeconds(70), "Down.");
        assertThat(readyAt(20)).isEmpty();
        assertThat(dispatch.failures()).isOne();
    }

    @Test
    void aResentPageWaitsForALaterOneThatIsInFlight() {
        post(PageKind.DISPATCH, 1, "E1", "station");
        attempt(post(PageKind.MOVE, 1, "E1", "station"), NOON);

        assertThat(readyAt(1)).isEmpty();
        assertThat(readyAt(40)).containsExactly(queue.get(0));
    }

    @Test
    void aTextWaitsAMomentForTheReceiptOfTheLast() {
        PageDelivery first = post(PageKind.DISPATCH, 1, "E1", "phone");
        PageDelivery next = post(PageKind.MOVE, 1, "E1", "phone");
        first.markSent(NOON, false);
        first.awaitReceipt("SM1", NOON);

        assertThat(readyAt(4)).isEmpty();
        assertThat(readyAt(5)).containsExactly(next);
        first.recordReceipt(DeliveryReceipt.DELIVERED, NOON, "");
        assertThat(readyAt(1)).containsExactly(next);
    }

    private PageDelivery post(PageKind kind, long incident, String unit, String address) {
        PageDelivery delivery = delivery(page(queue.size() + 1, kind, incident, NOON, unit), address);
        queue.add(delivery);
        return delivery;
    }

    private List<PageDelivery> readyAt(int seconds) {
        return new DeliveryQueue(queue, NOON.plusSeconds(seconds)).ready();
    }
}

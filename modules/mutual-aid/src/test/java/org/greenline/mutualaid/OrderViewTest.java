package org.greenline.mutualaid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.greenline.mutualaid.commands.OrderProgress;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderViewTest {
    private static final ZonedDateTime PLACED =
            ZonedDateTime.of(2026, 8, 1, 20, 0, 0, 0, ZoneId.of("America/Los_Angeles"));
    private static final Duration LIMIT = Duration.ofMinutes(15);

    private final AidOrder order = new AidOrder(12, "E-12", "Marin", "2 engines", at(0));

    private final List<AidOrderPart> parts = new ArrayList<>();

    private OrderProgress progress() {
        return OrderProgress.of(order, parts);
    }

    private void promise(String words, int minutes) {
        parts.add(new AidOrderPart(order, words, at(minutes), at(5)));
    }

    @Test
    void eachPromiseKeepsItsAlarmUntilItsOwnVisitorHasArrived() {
        promise("LAK-E7", 30);
        promise("E4561", 60);
        AidOrderPart first = AidOrderPart.visitor(order, 1, "LAKE7", "ENGINE", 1, at(10));
        parts.add(first);
        assertThat(after(11).dueAt()).isEqualTo(at(30));
        assertThat(after(11).standing())
                .isEqualTo("Promised: LAK-E7, expected at 20:30; E4561, expected at 21:00. En route: LAKE7.");
        first.reach(AidOrderPart.Stage.ARRIVED, at(25));
        assertThat(after(31).dueAt()).isEqualTo(at(60));
        assertThat(after(31).stillToCome()).isEqualTo(1);
    }

    private static Instant at(int minutes) {
        return PLACED.plusMinutes(minutes).toInstant();
    }

    private OrderView after(int minutes) {
        return OrderView.of(progress(), LIMIT, PLACED.plusMinutes(minutes));
    }

    @Test
    void anOrderWithNoAnswerIsDueAtTheManualsLimitAndAgainAfterEachChase() {
        assertThat(after(14).overdue()).isFalse();
        assertThat(after(15).overdue()).isTrue();
        order.chase(at(16));
        assertThat(after(17).dueAt()).isEqualTo(at(31));
        assertThat(after(17).inWords()).isEqualTo("Order E-12, 2 engines from Marin. No answer since 20:00.");
    }

    @Test
    void aPromiseIsDueAtItsTimeAndStaysLateOnceChased() {
        promise("2 engines", 60);
        assertThat(after(59).overdue()).isFalse();
        assertThat(after(60).overdue()).isTrue();
        order.chase(at(62));
        assertThat(after(63).dueAt()).isEqualTo(at(77));
        assertThat(after(63).standing()).isEqualTo("Late: expected at 21:00.");
    }

    @Test
    void aManualWithNoTimerStillTimesAPromise() {
        assertThat(OutstandingOrders.timer(progress(), null, false, PLACED)).isEmpty();
        promise("2 engines", 60);
        assertThat(OutstandingOrders.timer(progress(), null, false, PLACED)
                        .orElseThrow()
                        .dueAt())
                .isEqualTo(at(60));
        order.markFilled();
        assertThat(OutstandingOrders.timer(progress(), null, false, PLACED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a strike team                     | 1
        type 3 engines                    | 1
        2 type 3 engines                  | 2
        three engines and a dozer         | 4
        2 engines, 1 tender, immediate    | 3
        XMR2140A and XNA2011C             | 2
        """)
    void whatIsStillToComeIsCountedFromItsWords(String wanted, int count) {
        order.change("Marin", wanted, at(1));
        assertThat(after(2).stillToCome()).isEqualTo(count);
    }
}

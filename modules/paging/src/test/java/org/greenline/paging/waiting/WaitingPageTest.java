package org.greenline.paging.waiting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.paging.SamplePages.NOON;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.SceneMapper;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.paging.SamplePages;
import org.greenline.paging.outbox.PageHistory;
import org.greenline.paging.outbox.RoutingTest;
import org.greenline.paging.waiting.SendingVerdict.NoLongerHolds;
import org.greenline.paging.waiting.SendingVerdict.StillHolds;
import org.greenline.resources.Location;
import org.greenline.resources.UnitHome;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PostedPage;
import org.greenline.schema.paging.Told;
import org.junit.jupiter.api.Test;

/** One station's address, which stands for E1 and E2. */
class WaitingPageTest {

    private static final Manual MANUAL = StarterManual.history().latest();
    private static final Citation CLAUSE =
            EventCatalogue.of(MANUAL).find("MED").orElseThrow().citation();
    private static final List<UnitHome> HOMES = List.of(new UnitHome("E1", 1, 10, 100), new UnitHome("E2", 2, 10, 100));
    private static final PageRecipient STATION = new PageRecipient(
            RoutingTest.channel(Medium.EMAIL), Audience.STATION, 10, "Station", "station", true, PageKind.optional());

    private final Incident incident =
            new Incident(new EventCode("SER-PA"), "", CLAUSE, scene("Oak St"), Map.of(), NOON, "dispatcher");
    private final List<String> out = new ArrayList<>(List.of("E1", "E2"));
    private final List<PageDelivery> deliveries = new ArrayList<>();
    private int seconds;

    @Test
    void aDispatchNamesOnlyTheUnitsThatAreStillOnTheCall() {
        PageDelivery dispatch = post(PageKind.DISPATCH, "E1", "E2");

        out.remove("E1");
        assertThat(verdictOn(dispatch)).isEqualTo(new StillHolds(List.of("E2"), true, ""));
        out.remove("E2");
        assertThat(verdictOn(dispatch)).isEqualTo(new NoLongerHolds("E1, E2 have left the call"));
    }

    @Test
    void aUnitThatIsSentAgainGetsNeitherItsOldDispatchNorItsCancellation() {
        PageDelivery old = post(PageKind.DISPATCH, "E1");
        PageDelivery cancellation = post(PageKind.CANCELLATION, "E1");
        PageDelivery again = post(PageKind.DISPATCH, "E1");

        assertThat(List.of(old, cancellation))
                .map(this::verdictOn)
                .containsOnly(new NoLongerHolds("E1 has been sent again"));
        assertThat(verdictOn(again)).isInstanceOf(StillHolds.class);
    }

    @Test
    void aCancellationNamesOnlyTheUnitsThatTheAddressWasPagedFor() {
        PageDelivery dispatch = post(PageKind.DISPATCH, "E1", "E2");
        out.remove("E1");
        PageDelivery first = post(PageKind.CANCELLATION, "E1");
        assertThat(verdictOn(first)).as("while the dispatch may yet go").isInstanceOf(StillHolds.class);

        send(dispatch);
        out.clear();

        assertThat(verdictOn(first)).isEqualTo(new NoLongerHolds("it never had the dispatch"));
        assertThat(verdictOn(post(PageKind.CANCELLATION, "E2"))).isEqualTo(new StillHolds(List.of("E2"), true, ""));
    }

    @Test
    void aMoveIsNewsWhileOneCrewAtTheAddressHasTheOldPlace() {
        send(post(PageKind.DISPATCH, "E1"));
        PageDelivery second = post(PageKind.DISPATCH, "E2");
        incident.moveTo(scene("Elm St"));
        PageDelivery move = post(PageKind.MOVE, "E1", "E2");
        send(second);

        assertThat(verdictOn(move)).isEqualTo(new StillHolds(List.of("E1", "E2"), false, "Oak St"));
        incident.moveTo(scene("Oak St"));
        assertThat(verdictOn(move)).isEqualTo(new StillHolds(List.of("E1", "E2"), false, "Elm St"));
    }

    @Test
    void anUpdateThatHappenedToCarryTheNewPlaceDoesNotStandInForTheMove() {
        send(post(PageKind.DISPATCH, "E1"));
        PageDelivery update = post(PageKind.UPDATE, "E1");
        incident.moveTo(scene("Elm St"));
        PageDelivery move = post(PageKind.MOVE, "E1");
        send(update);

        assertThat(verdictOn(move)).isInstanceOf(StillHolds.class);
        send(move);
        assertThat(verdictOn(post(PageKind.MOVE, "E1"))).isInstanceOf(NoLongerHolds.class);
    }

    @Test
    void anUpgradeHoldsOnlyWhileTheTypeIsGraverThanTheOneThatTheCrewHas() {
        send(post(PageKind.DISPATCH, "E1"));
        retype("STRUC");
        PageDelivery upgrade = post(PageKind.UPGRADE, "E1");

        retype("MED");
        assertThat(verdictOn(upgrade)).isEqualTo(new StillHolds(List.of("E1"), false, "SER-PA"));
        retype("SER-PA");
        assertThat(verdictOn(upgrade)).isInstanceOf(NoLongerHolds.class);
    }

    @Test
    void aResentUpdateStillGoesAfterALaterOneAndSaysThatItIsOlder() {
        PageDelivery older = post(PageKind.UPDATE, "E1");
        older.fail(NOON, "Refused.");
        send(post(PageKind.UPDATE, "E1"));

        older.resend(NOON);

        assertThat(verdictOn(older)).isEqualTo(new StillHolds(List.of("E1"), true, "", true));
    }

    private PageDelivery post(PageKind kind, String... units) {
        PostedPage page =
                SamplePages.page(deliveries.size() + 1, kind, 1, incident.type().text(), incident.scene(), NOON, units);
        deliveries.add(new PageDelivery(page, STATION));
        return deliveries.get(deliveries.size() - 1);
    }

    private void send(PageDelivery delivery) {
        Instant now = NOON.plusSeconds(++seconds);
        delivery.lease(
                now,
                now,
                new Told(incident.type().text(), incident.scene(), ((StillHolds) verdictOn(delivery)).units()));
        delivery.markSent(now, false);
    }

    private SendingVerdict verdictOn(PageDelivery delivery) {
        List<PostedPage> series = deliveries.stream().map(PageDelivery::page).toList();
        return new WaitingPage(
                        delivery.page(),
                        incident,
                        HOMES,
                        out,
                        series,
                        new PageHistory(deliveries),
                        List.of(STATION),
                        List.of(),
                        MANUAL)
                .verdictOn(delivery);
    }

    private void retype(String code) {
        incident.changeType(new EventCode(code), code, CLAUSE);
    }

    private static Scene scene(String text) {
        return SceneMapper.of(Location.unlocated(text));
    }
}

package org.greenline.paging.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.greenline.resources.UnitHome;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PagingChannel;
import org.junit.jupiter.api.Test;

public class RoutingTest {
    private static final UnitHome ENGINE = new UnitHome("E1", 1L, 10L, 100L);
    private static final UnitHome MEDIC = new UnitHome("M2", 2L, 20L, 200L);
    private static final PagingChannel MAIL = channel(Medium.EMAIL);

    private static final List<PageRecipient> COUNTY = List.of(
            listed(MAIL, Audience.UNIT, 1, "engine"),
            listed(MAIL, Audience.UNIT, 10, "a unit with its station's id"),
            listed(MAIL, Audience.STATION, 10, "its station"),
            listed(MAIL, Audience.STATION, 30, "another station"),
            listed(MAIL, Audience.AGENCY, 100, "its agency"),
            listed(MAIL, Audience.AGENCY, 300, "another agency"),
            listed(MAIL, Audience.ALL_CALL, 0, "all-call"),
            listed(MAIL, Audience.OUTSIDE, 0, "outside"),
            listed(channel(Medium.CAP), Audience.EVERY_PAGE, 0, "cap"));

    @Test
    void aDispatchGoesToTheUnitItsStationAndItsAgency() {
        assertThat(new Routing(PageKind.DISPATCH, false, List.of(ENGINE)).choose(COUNTY))
                .extracting(PageRecipient::address)
                .containsExactly("engine", "its station", "its agency");
    }

    @Test
    void anAllCallAlsoGoesToEveryAgencyAndOutsideParty() {
        assertThat(new Routing(PageKind.ALL_CALL, false, List.of(ENGINE)).choose(COUNTY))
                .extracting(PageRecipient::address)
                .containsExactly("engine", "its station", "its agency", "another agency", "all-call", "outside", "cap");
    }

    @Test
    void aUnitThatNobodyStandsForIsUnreached() {
        assertThat(new Routing(PageKind.DISPATCH, false, List.of(ENGINE, MEDIC)).unreachedBy(COUNTY))
                .containsExactly("M2");
        assertThat(new Routing(PageKind.ALL_CALL, false, List.of(ENGINE, MEDIC)).unreachedBy(COUNTY))
                .isEmpty();
    }

    @Test
    void anAddressListedTwiceGetsOnePageOnEachChannelAndNoMoreOfTheCallersWords() {
        PageRecipient discreet = listed(MAIL, Audience.AGENCY, 100, "shared");
        PageRecipient tones = listed(channel(Medium.WEBHOOK), Audience.EVERY_PAGE, 0, "shared");
        List<PageRecipient> all = List.of(
                new PageRecipient(MAIL, Audience.UNIT, 1, "E1", "shared", true, PageKind.onByDefault()),
                discreet,
                tones);

        assertThat(new Routing(PageKind.DISPATCH, false, List.of(ENGINE)).choose(all))
                .containsExactly(discreet, tones);
    }

    @Test
    void aRecipientGetsTheKindsChosenForItAndEveryRequestOfAnAllCall() {
        List<PageRecipient> listed =
                List.of(new PageRecipient(MAIL, Audience.UNIT, 1, "E1", "e1", false, List.of(PageKind.UPDATE)));

        assertThat(PageKind.values())
                .filteredOn(kind -> !new Routing(kind, false, List.of(ENGINE))
                        .choose(listed)
                        .isEmpty())
                .containsExactly(PageKind.ALL_CALL, PageKind.STAND_DOWN, PageKind.UPDATE);
        assertThat(new Routing(PageKind.DISPATCH, true, List.of(ENGINE)).choose(listed))
                .isEqualTo(listed);
    }

    public static PagingChannel channel(Medium medium) {
        return new PagingChannel(medium.label(), true, new Hookup(medium, "", MailSecurity.NONE, "", "", "", "", 1));
    }

    public static PageRecipient listed(PagingChannel channel, Audience audience, long subject, String address) {
        return new PageRecipient(channel, audience, subject, address, address, false, PageKind.onByDefault());
    }
}

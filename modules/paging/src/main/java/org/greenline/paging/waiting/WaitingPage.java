package org.greenline.paging.waiting;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.paging.outbox.PageHistory;
import org.greenline.paging.outbox.PageWording;
import org.greenline.paging.outbox.Routing;
import org.greenline.paging.waiting.SendingVerdict.NoLongerHolds;
import org.greenline.paging.waiting.SendingVerdict.NotListed;
import org.greenline.paging.waiting.SendingVerdict.StillHolds;
import org.greenline.resources.UnitHome;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PostedPage;
import org.jspecify.annotations.Nullable;

/**
 * A page that has not gone, beside the present.
 *
 * @param incident absent for a test page
 * @param named the page's units
 * @param out the units that are on its incident or its all-call now, by name
 * @param series the pages of its series, oldest first
 * @param history their deliveries, with this page's own
 * @param listed the listings that it could go to now
 * @param calls what the incident's callers have said
 */
public record WaitingPage(
        PostedPage page,
        @Nullable Incident incident,
        List<UnitHome> named,
        List<String> out,
        List<PostedPage> series,
        PageHistory history,
        List<PageRecipient> listed,
        List<IncidentCall> calls,
        Manual manual) {

    public List<PageDelivery> owing() {
        return own().filter(it -> DeliveryState.owing().contains(it.state())).toList();
    }

    /** Empty while it holds for anyone. The reason reads on from "because". */
    public Optional<String> whyNoLongerTrue() {
        PageKind kind = page.kind();
        if (kind == PageKind.STAND_DOWN || incident == null) {
            return Optional.empty();
        } else if (incident.closedAt() != null && kind != PageKind.CANCELLATION && kind != PageKind.ADVANCE_NOTICE) {
            return Optional.of("its incident is closed");
        } else if (later(PageKind.STAND_DOWN).findAny().isPresent()) {
            return Optional.of("it has been stood down");
        } else if (kind != PageKind.ALL_CALL && units().isEmpty()) {
            return Optional.of(whyNotFor(page.units()));
        } else if (page.callId() != null && callPassedOn().isEmpty()) {
            return Optional.of("the caller's words have been struck");
        }
        return Optional.empty();
    }

    /** Safe to ask before the delivery's turn: nothing is withdrawn on account of an earlier page that may yet go. */
    public SendingVerdict verdictOn(PageDelivery delivery) {
        Optional<String> over = whyNoLongerTrue();
        if (over.isPresent()) {
            return new NoLongerHolds(over.get());
        }
        if (isUnlisted(delivery)) {
            return new NotListed();
        }
        List<PageRecipient> listings = listingsOf(delivery);
        PageHistory others = history.at(delivery.channelId(), delivery.address())
                .only(it -> it.page().id() != page.id());
        List<String> units = unitsAt(delivery.channelId(), delivery.address());
        Routing routing = routing(units);
        List<PageRecipient> chosen = routing.choose(listings);
        if (chosen.isEmpty() || (units.isEmpty() && page.kind() == PageKind.CANCELLATION)) {
            List<String> its = unitsOf(listings, page.units());
            return new NoLongerHolds(
                    its.stream().anyMatch(units()::contains) ? "it never had the dispatch" : whyNotFor(its));
        }
        boolean withNarrative = chosen.get(0).withNarrative() && !page.ofAllCall();
        if (incident != null && (page.kind() == PageKind.MOVE || page.kind() == PageKind.UPGRADE)) {
            return new ChangeNews(page, incident, others, Gravity.at(manual, incident))
                    .verdict(units, unitsOf(listings, units));
        }
        if (incident != null && page.kind() == PageKind.CANCELLATION && !page.ofAllCall()) {
            return new StillHolds(units, withNarrative, earlierLocation(others, units, incident.scene()));
        }
        boolean overtaken = others.deliveries().stream()
                .anyMatch(it -> it.page().id() > page.id() && it.page().kind() == page.kind() && it.mayHaveArrived());
        return overtaken && delivery.medium() == Medium.CAP
                ? new NoLongerHolds("a later alert has replaced it")
                : new StillHolds(units, withNarrative, "", overtaken && page.kind() == PageKind.UPDATE);
    }

    public boolean isUnlisted(PageDelivery delivery) {
        return routing(page.units()).choose(listingsOf(delivery)).isEmpty();
    }

    /** Those who would get it if it were posted now, and were not listed when it was. */
    public List<PageRecipient> newRecipients() {
        return routing(units()).choose(listed).stream()
                .filter(to -> own().noneMatch(it -> it.isTo(to.channel().id(), to.address())))
                .filter(to -> page.kind() != PageKind.TEST
                        || own().anyMatch(it -> it.channelId() == to.channel().id()))
                .filter(to -> page.kind() != PageKind.CANCELLATION
                        || !unitsAt(to.channel().id(), to.address()).isEmpty())
                .toList();
    }

    /** Whether a unit that had a recipient when the page was posted has none now. */
    boolean hasLostAUnit() {
        return !page.unreached().containsAll(routing(units()).unreachedBy(listed));
    }

    /** The call whose words an update passes on, unless they have been struck. */
    public Optional<IncidentCall> callPassedOn() {
        return calls.stream()
                .filter(call -> !call.struck() && Objects.equals(page.callId(), call.id()))
                .findFirst();
    }

    /** Where the address last heard that one of these units was to go, unless the incident is still there. */
    private static String earlierLocation(PageHistory others, List<String> units, Scene now) {
        return units.stream()
                .flatMap(unit -> others.lastFor(unit).stream())
                .map(it -> it.told().scene().locationText())
                .filter(text -> !text.equals(now.locationText()))
                .findFirst()
                .orElse("");
    }

    /** Those of its units that it still concerns. */
    private List<String> units() {
        return page.units().stream()
                .filter(unit -> switch (page.kind()) {
                    case STAND_DOWN -> true;
                    case ADVANCE_NOTICE ->
                        !isSentAgain(unit)
                                && later(PageKind.ADVANCE_NOTICE)
                                        .noneMatch(it -> it.units().contains(unit));
                    case CANCELLATION -> !out.contains(unit) && !isSentAgain(unit);
                    case DISPATCH -> out.contains(unit) && !isSentAgain(unit);
                    case ALL_CALL, MOVE, UPGRADE, UPDATE, TEST -> out.contains(unit);
                })
                .toList();
    }

    /** A cancellation names only the units that this address was paged for. */
    private List<String> unitsAt(long channel, String address) {
        PageHistory earlier = history.atOrBefore(channel, address, listed)
                .only(it -> it.page().id() < page.id());
        return units().stream()
                .filter(unit -> page.kind() != PageKind.CANCELLATION || earlier.hasNamed(unit))
                .toList();
    }

    private String whyNotFor(List<String> units) {
        if (page.kind() == PageKind.ADVANCE_NOTICE) {
            return "a later page has replaced it";
        }
        boolean again = units.stream().allMatch(unit -> out.contains(unit) || isSentAgain(unit));
        return PageWording.few(units)
                + (units.size() == 1 ? " has " : " have ")
                + (again ? "been sent again" : "left the call");
    }

    private boolean isSentAgain(String unit) {
        return later(PageKind.DISPATCH).anyMatch(it -> it.units().contains(unit));
    }

    private List<String> unitsOf(List<PageRecipient> listings, List<String> among) {
        List<String> notTheirs = routing(among).unreachedBy(listings);
        return among.stream().filter(unit -> !notTheirs.contains(unit)).toList();
    }

    private Routing routing(List<String> units) {
        return new Routing(
                page.kind(),
                page.ofAllCall(),
                named.stream().filter(it -> units.contains(it.designator())).toList());
    }

    private List<PageRecipient> listingsOf(PageDelivery delivery) {
        return listed.stream()
                .filter(it -> delivery.isTo(it.channel().id(), it.address()))
                .toList();
    }

    private Stream<PostedPage> later(PageKind kind) {
        return series.stream().filter(it -> it.id() > page.id() && it.kind() == kind);
    }

    private Stream<PageDelivery> own() {
        return history.deliveries().stream().filter(it -> it.page().id() == page.id());
    }
}

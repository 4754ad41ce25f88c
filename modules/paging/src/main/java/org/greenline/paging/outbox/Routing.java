package org.greenline.paging.outbox;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.resources.UnitHome;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;

/**
 * Who gets a page of this kind for these units.
 *
 * @param ofAllCall whether the page belongs to an all-call, whose requests no recipient can turn off
 */
public record Routing(PageKind kind, boolean ofAllCall, List<UnitHome> units) {

    /** An address that is listed twice on a channel gets the page once, and the narrative only if both listings do. */
    public List<PageRecipient> choose(List<PageRecipient> listed) {
        return List.copyOf(listed.stream()
                .filter(this::gets)
                .collect(toMap(
                        it -> List.of(
                                it.channel().name(),
                                it.channel().medium().byMail() ? it.address().toLowerCase(Locale.ROOT) : it.address()),
                        it -> it,
                        (first, second) -> first.withNarrative() && !second.withNarrative() ? second : first,
                        LinkedHashMap::new))
                .values());
    }

    public List<String> unreachedBy(List<PageRecipient> listed) {
        return units.stream()
                .filter(unit -> listed.stream().noneMatch(it -> gets(it) && standsFor(it, unit)))
                .map(UnitHome::designator)
                .toList();
    }

    /** Whether the listings of other units count too. A cancellation must know which addresses have been removed. */
    boolean needsEveryListing() {
        return kind.countywide() || kind == PageKind.TEST || kind == PageKind.CANCELLATION;
    }

    Set<Long> subjects() {
        return units.stream()
                .flatMap(it -> Stream.of(it.unit(), it.station(), it.agency()))
                .collect(toSet());
    }

    private boolean gets(PageRecipient recipient) {
        if (kind == PageKind.TEST) {
            return recipient.kinds().contains(kind);
        }
        boolean calledUp = kind.countywide() || (ofAllCall && kind == PageKind.DISPATCH);
        PageKind chosenAs = kind == PageKind.ADVANCE_NOTICE ? PageKind.DISPATCH : kind;
        if ((!calledUp && !recipient.kinds().contains(chosenAs))
                || (recipient.channel().medium() == Medium.CAP && !kind.countywide())) {
            return false;
        }
        return toldInAnyCase().contains(recipient.audience())
                || units.stream().anyMatch(unit -> standsFor(recipient, unit));
    }

    private Set<Audience> toldInAnyCase() {
        return kind.countywide()
                ? Set.of(Audience.EVERY_PAGE, Audience.ALL_CALL, Audience.AGENCY, Audience.OUTSIDE)
                : Set.of(Audience.EVERY_PAGE);
    }

    private boolean standsFor(PageRecipient recipient, UnitHome unit) {
        return switch (recipient.audience()) {
            case UNIT -> recipient.subjectId() == unit.unit();
            case STATION -> recipient.subjectId() == unit.station();
            case AGENCY -> recipient.subjectId() == unit.agency();
            case ALL_CALL -> kind.countywide();
            case EVERY_PAGE -> true;
            case OUTSIDE -> false;
        };
    }
}

package org.greenline.paging.outbox;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.resources.UnitHome;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PageRecipient;

/** Who gets a page of this kind for these units. */
record Routing(PageKind kind, List<UnitHome> units) {

    private Set<Audience> toldInAnyCase() {
        return kind.countywide()
                ? Set.of(Audience.EVERY_PAGE, Audience.ALL_CALL, Audience.AGENCY, Audience.OUTSIDE)
                : Set.of(Audience.EVERY_PAGE);
    }

    Set<Long> subjects() {
        return units.stream()
                .flatMap(it -> Stream.of(it.unit(), it.station(), it.agency()))
                .collect(toSet());
    }

    /** An address that is listed twice on a channel gets the page once, and the narrative only if both listings do. */
    List<PageRecipient> choose(List<PageRecipient> listed) {
        return List.copyOf(listed.stream()
                .filter(this::gets)
                .collect(toMap(
                        it -> List.of(it.channel().name(), it.address()),
                        it -> it,
                        (first, second) -> first.withNarrative() && !second.withNarrative() ? second : first,
                        LinkedHashMap::new))
                .values());
    }

    List<String> unreachedBy(List<PageRecipient> listed) {
        return units.stream()
                .filter(unit -> listed.stream().noneMatch(it -> gets(it) && standsFor(it, unit)))
                .map(UnitHome::designator)
                .toList();
    }

    private boolean gets(PageRecipient recipient) {
        if (recipient.channel().medium() == Medium.CAP && !kind.countywide()) {
            return false;
        }
        return toldInAnyCase().contains(recipient.audience())
                || units.stream().anyMatch(unit -> standsFor(recipient, unit));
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

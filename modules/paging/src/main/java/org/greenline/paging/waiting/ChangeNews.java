package org.greenline.paging.waiting;

import java.util.List;
import java.util.Optional;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.kernel.EventCode;
import org.greenline.paging.outbox.PageHistory;
import org.greenline.paging.waiting.SendingVerdict.NoLongerHolds;
import org.greenline.paging.waiting.SendingVerdict.StillHolds;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;
import org.greenline.schema.paging.Told;

/**
 * Whether a move or a graver type is still news to one address.
 *
 * @param others the address's other pages about the incident
 */
record ChangeNews(PostedPage page, Incident incident, PageHistory others, Gravity gravity) {

    /** @param own those of the units that the address stands for */
    SendingVerdict verdict(List<String> units, List<String> own) {
        boolean move = page.kind() == PageKind.MOVE;
        // Any page gives the present place and type, but only these draw the crew's eye to them.
        PageHistory announced = others.only(
                it -> it.page().kind() == PageKind.DISPATCH || it.page().kind() == page.kind());
        boolean settled = others.deliveries().stream()
                .noneMatch(it -> it.underWay() && it.page().id() < page.id());
        if (settled && own.stream().allMatch(unit -> knows(announced, unit) && knows(others, unit))) {
            return new NoLongerHolds(
                    move ? "it already has the present location" : "it already has the present type, or a graver one");
        }
        Optional<Told> before = own.stream()
                .flatMap(unit -> announced.lastFor(unit).stream())
                .map(PageDelivery::told)
                .filter(told -> !isUpToDate(told))
                .findFirst();
        EventCode posted = new EventCode(page.eventType());
        if (settled && !move && before.isEmpty() && gravity.isLesser(incident.type(), posted)) {
            return new NoLongerHolds("the type has been lowered again");
        }
        return new StillHolds(
                units,
                false,
                before.map(it -> move ? it.scene().locationText() : it.eventType())
                        .orElse(""));
    }

    private boolean knows(PageHistory pages, String unit) {
        return pages.lastFor(unit)
                .filter(PageDelivery::arrivedAsTold)
                .map(PageDelivery::told)
                .filter(this::isUpToDate)
                .isPresent();
    }

    private boolean isUpToDate(Told told) {
        return page.kind() == PageKind.MOVE
                ? told.isAt(incident.scene())
                : !gravity.callsForWarning(incident.type(), new EventCode(told.eventType()));
    }
}

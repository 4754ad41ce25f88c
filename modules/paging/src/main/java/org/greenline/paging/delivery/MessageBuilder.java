package org.greenline.paging.delivery;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.channels.Message;
import org.greenline.paging.outbox.PresentOrders;
import org.greenline.paging.waiting.PresentWording;
import org.greenline.paging.waiting.SendingVerdict.StillHolds;
import org.greenline.paging.waiting.WaitingPage;
import org.greenline.resources.Addressing;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.resources.UnitHome;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** Makes up a message as it is about to go, from what is true now. That also keeps this reading off the path of a dispatch. */
@ApplicationScoped
class MessageBuilder {

    @PersistenceContext
    EntityManager em;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Clock clock;

    @Inject
    PresentOrders presentOrders;

    Message of(WaitingPage waiting, StillHolds verdict, PageDelivery delivery) {
        PostedPage page = waiting.page();
        Incident incident = waiting.incident();
        boolean wholeAllCall = delivery.medium() == Medium.CAP && page.kind() == PageKind.ALL_CALL;
        Location place = SceneMapper.location(incident == null || page.ofAllCall() ? page.scene() : incident.scene());
        PresentWording words = new PresentWording(waiting, verdict, presentOrders);
        return new Message(
                page.identifier(),
                delivery.id(),
                page.kind(),
                page.incidentId(),
                incident == null ? "" : incident.type().text(),
                words.headline(),
                wholeAllCall ? words.wholeAllCall() : words.text() + nextCalls(waiting, verdict),
                place,
                delivery.medium() == Medium.CADPAGE ? gazetteer.addressing(place) : Addressing.UNKNOWN,
                wholeAllCall ? waiting.out() : verdict.units(),
                words.narrative(),
                incident != null && incident.closedAt() != null,
                words.earlierAllCalls()
                        .map(it -> new Message.Earlier(it.identifier(), it.postedAt()))
                        .toList(),
                page.postedAt(),
                ZonedDateTime.now(clock));
    }

    /** So that a crew does not take a cancellation for the end of the call that it is on now. */
    private String nextCalls(WaitingPage waiting, StillHolds verdict) {
        if (waiting.page().kind() != PageKind.CANCELLATION) {
            return "";
        }
        List<Long> units = waiting.named().stream()
                .filter(it -> verdict.units().contains(it.designator()))
                .map(UnitHome::unit)
                .toList();
        return em
                .createQuery("from Assignment a where includes(:units, a.heldUnit) order by a.id", Assignment.class)
                .setParameter("units", Includes.ids(units))
                .getResultList()
                .stream()
                .map(it -> " " + it.designator() + " is now on #" + it.incidentId() + ".")
                .collect(joining());
    }
}

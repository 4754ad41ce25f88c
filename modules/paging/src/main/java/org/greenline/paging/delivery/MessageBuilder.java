package org.greenline.paging.delivery;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.channels.Message;
import org.greenline.paging.channels.Message.Earlier;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** Makes up a delivery's message as it is about to go, which keeps this reading off the path of a dispatch. */
@ApplicationScoped
class MessageBuilder {
    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    Clock clock;

    Message of(PageDelivery delivery) {
        PostedPage page = delivery.page();
        Instant closedAt = queries.get(page.incidentId()).closedAt();
        boolean dispatch = page.kind() == PageKind.DISPATCH;
        return new Message(
                page.identifier(),
                delivery.id(),
                page.kind(),
                page.incidentId(),
                page.eventType(),
                page.headline(),
                page.wording(),
                SceneMapper.location(page.scene()),
                page.units(),
                dispatch && delivery.withNarrative() ? narrative(page.incidentId()) : "",
                closedAt != null,
                dispatch ? List.of() : earlier(page),
                page.postedAt(),
                ZonedDateTime.now(clock));
    }

    private String narrative(long incident) {
        return em
                .createQuery(
                        "select narrative from IncidentCall where incidentId = :id and not struck order by id",
                        String.class)
                .setParameter("id", incident)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .orElse("");
    }

    private List<Earlier> earlier(PostedPage page) {
        return em.createQuery("""
                        select identifier, postedAt from PostedPage
                        where reference = :reference and reference <> '' and kind = :kind and id < :id order by id""", Earlier.class)
                .setParameter("reference", page.reference())
                .setParameter("kind", PageKind.ALL_CALL)
                .setParameter("id", page.id())
                .getResultList();
    }
}

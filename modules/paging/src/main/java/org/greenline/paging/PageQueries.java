package org.greenline.paging;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PostedPage;

/** Reads pages with their deliveries. Has no role check and joins the caller's transaction. */
@ApplicationScoped
public class PageQueries {
    @PersistenceContext
    EntityManager em;

    /** Oldest first. */
    public List<PageView> about(String reference) {
        return views(em.createQuery("from PostedPage where reference = :reference order by id", PostedPage.class)
                .setParameter("reference", reference)
                .getResultList());
    }

    /** The latest daily test that went through a channel. */
    public Optional<PageView> lastTest(long channel) {
        return views(em.createQuery("""
                        from PostedPage p where p.incidentId is null
                        and exists (select 1 from PageDelivery d where d.page = p and d.channelId = :channel) order by p.id desc""", PostedPage.class)
                        .setParameter("channel", channel)
                        .setMaxResults(1)
                        .getResultList())
                .stream()
                .findFirst();
    }

    /** Newest first. */
    List<PageView> on(long incident) {
        return views(em.createQuery("from PostedPage where incidentId = :id order by id desc", PostedPage.class)
                .setParameter("id", incident)
                .getResultList());
    }

    List<PageView> views(List<PostedPage> pages) {
        if (pages.isEmpty()) {
            return List.of();
        }
        Map<Long, List<DeliveryView>> deliveries = em
                .createQuery("from PageDelivery d where d.page in :pages order by d.id", PageDelivery.class)
                .setParameter("pages", pages)
                .getResultList()
                .stream()
                .collect(groupingBy(it -> it.page().id(), mapping(DeliveryView::of, toList())));
        return pages.stream()
                .map(page -> PageView.of(page, deliveries.getOrDefault(page.id(), List.of())))
                .toList();
    }
}

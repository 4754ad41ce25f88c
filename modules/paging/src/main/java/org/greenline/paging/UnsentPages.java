package org.greenline.paging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.NotFound;
import org.greenline.schema.paging.DeliveryState;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** What a command reads of a page that has not gone. */
@ApplicationScoped
class UnsentPages implements IdLookup.Part {

    @PersistenceContext
    EntityManager em;

    /** A page never changes, so it can be read before any lock. */
    PostedPage page(long id) {
        PostedPage page = em.find(PostedPage.class, id);
        if (page == null) {
            throw new NotFound("There is no page " + id + ".");
        }
        return page;
    }

    boolean stoodDown(PostedPage page) {
        return !page.reference().isEmpty()
                && !em.createQuery(
                                "select id from PostedPage where reference = :reference and kind = :kind and id > :id",
                                Long.class)
                        .setParameter("reference", page.reference())
                        .setParameter("kind", PageKind.STAND_DOWN)
                        .setParameter("id", page.id())
                        .getResultList()
                        .isEmpty();
    }

    /** Locked against the paging workers, which take no other lock. */
    List<PageDelivery> lockOwing(PostedPage page) {
        return em
                .createQuery("from PageDelivery where page = :page order by id", PageDelivery.class)
                .setParameter("page", page)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .stream()
                .filter(it -> DeliveryState.owing().contains(it.state()))
                .toList();
    }
}

package org.greenline.paging.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.Page;
import org.greenline.paging.PagesChanged;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitHome;
import org.greenline.resources.UnitView;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PostedPage;

/** Takes pages in the caller's transaction, with no role check. Nothing is sent unless that transaction commits. */
@ApplicationScoped
public class Outbox {
    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    Fleet fleet;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    @Inject
    Event<PagesChanged> changes;

    void pagePublished(@Observes Page page) {
        post(page);
    }

    /** Returns the page's id. A sample incident's page stays in the inbox, whatever channels are set up. */
    public long post(Page page) {
        Routing routing = new Routing(page.kind(), homesOf(page.units()));
        Incident incident = queries.get(page.incident());
        List<PageRecipient> recipients = incident.sample() ? List.of() : candidates(routing);
        PostedPage posted = new PostedPage(
                page.kind(),
                page.incident(),
                page.reference(),
                incident.type(),
                (incident.sample() ? "Sample: " : "") + page.headline(),
                page.text(),
                SceneMapper.of(page.place()),
                page.units().stream().map(unit -> unit.designator().text()).toList(),
                routing.unreachedBy(recipients),
                clock.instant(),
                caller.name());
        em.persist(posted);
        List<PageRecipient> chosen = routing.choose(recipients);
        chosen.forEach(recipient -> em.persist(new PageDelivery(posted, recipient)));
        changes.fire(new PagesChanged(page.incident(), !chosen.isEmpty()));
        return posted.id();
    }

    private List<UnitHome> homesOf(List<UnitView> units) {
        return fleet.homesOf(units.stream().map(UnitView::id).toList()).stream()
                .sorted(Comparator.comparing(UnitHome::designator))
                .toList();
    }

    /** Leaves out the recipients of other units, so that a dispatch does not load the whole county's. */
    private List<PageRecipient> candidates(Routing routing) {
        return em.createQuery("""
                        select r from PageRecipient r join fetch r.channel c
                        where c.enabled and (:countywide = true or r.subjectId = 0 or includes(:subjects, r.subjectId)) order by r.id""", PageRecipient.class)
                .setParameter("countywide", routing.kind().countywide())
                .setParameter("subjects", Includes.ids(routing.subjects()))
                .getResultList();
    }
}

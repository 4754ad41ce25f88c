package org.greenline.paging.outbox;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.NamedUnit;
import org.greenline.paging.Page;
import org.greenline.paging.PageSeries;
import org.greenline.paging.PagesChanged;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitHome;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageRecipient;
import org.greenline.schema.paging.PostedPage;
import org.jspecify.annotations.Nullable;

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

    /** Returns the page's id. */
    public long post(Page page) {
        Routing routing = routing(page);
        Incident incident = queries.get(page.incident());
        return post(page, incident, routing, listedFor(routing, incident));
    }

    long post(Page page, List<PageRecipient> recipients) {
        return post(page, queries.get(page.incident()), routing(page), recipients);
    }

    private long post(Page page, Incident incident, Routing routing, List<PageRecipient> recipients) {

        PostedPage posted = new PostedPage(
                page.kind(),
                page.incident(),
                page.reference(),
                incident.type().text(),
                (incident.sample() ? "Sample: " : "") + page.headline(),
                page.text(),
                page.orders(),
                page.call(),
                SceneMapper.of(page.place()),
                NamedUnit.names(page.units()),
                routing.unreachedBy(recipients),
                clock.instant(),
                caller.name());
        store(posted, routing.choose(recipients));
        return posted.id();
    }

    void store(PostedPage page, List<PageRecipient> recipients) {
        em.persist(page);
        recipients.forEach(recipient -> em.persist(new PageDelivery(page, recipient)));
        changes.fire(new PagesChanged(page.incidentId(), !recipients.isEmpty()));
    }

    /**
     * The listings on channels that are switched on, as a rule without those of other units. A sample incident has none, so its
     * pages stay in the inbox.
     */
    public List<PageRecipient> listedFor(Routing routing, @Nullable Incident incident) {
        if (incident != null && incident.sample()) {
            return List.of();
        }
        return em.createQuery("""
                        select r from PageRecipient r join fetch r.channel c
                        where c.enabled and (:all = true or r.subjectId = 0 or includes(:subjects, r.subjectId)) order by r.id""", PageRecipient.class)
                .setParameter("all", routing.needsEveryListing())
                .setParameter("subjects", Includes.ids(routing.subjects()))
                .getResultList();
    }

    public PageHistory history(PageSeries series) {
        return new PageHistory(em.createQuery("""
                        from PageDelivery d join fetch d.page p
                        where p.incidentId = :incident and p.reference = :reference order by p.id, d.id""", PageDelivery.class)
                .setParameter("incident", series.incident())
                .setParameter("reference", series.reference())
                .getResultList());
    }

    /** Each under the name that it is paged by. */
    public List<UnitHome> homesOf(List<NamedUnit> units) {
        Map<Long, UnitHome> homes = fleet
                .homesOf(units.stream().map(NamedUnit::id).distinct().toList())
                .stream()
                .collect(toMap(UnitHome::unit, home -> home));
        return units.stream()
                .flatMap(unit -> Stream.ofNullable(homes.get(unit.id()))
                        .map(home -> new UnitHome(unit.name(), home.unit(), home.station(), home.agency())))
                .sorted(Comparator.comparing(UnitHome::designator))
                .toList();
    }

    public Routing routing(Page page) {
        return new Routing(page.kind(), !page.reference().isEmpty(), homesOf(page.units()));
    }
}

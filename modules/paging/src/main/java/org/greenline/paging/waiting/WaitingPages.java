package org.greenline.paging.waiting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.kernel.NotFound;
import org.greenline.paging.AllCallAssignments;
import org.greenline.paging.NamedUnit;
import org.greenline.paging.PageSeries;
import org.greenline.paging.outbox.Outbox;
import org.greenline.paging.outbox.PageHistory;
import org.greenline.paging.outbox.Routing;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitHome;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.paging.PageDelivery;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.paging.PostedPage;

/** Reads a page together with all that bears on whether it still holds. Joins the caller's transaction. */
@ApplicationScoped
public class WaitingPages implements IdLookup.Part {

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    AllCallAssignments allCalls;

    @Inject
    Outbox outbox;

    @Inject
    Fleet fleet;

    @Inject
    ManualShelf shelf;

    /** A page never changes, so it can be read before any lock. */
    public LockScope scopeOf(long page) {
        long incident = page(page).incidentId();
        return incident == 0 ? LockScope.NONE : LockScope.of(incident);
    }

    /** Locks its deliveries against the paging workers, which never lock an incident after one. */
    public WaitingPage lock(long id) {
        PostedPage page = page(id);
        deliveriesOf(page).setLockMode(LockModeType.PESSIMISTIC_WRITE).getResultList();
        return read(page);
    }

    public WaitingPage read(PostedPage page) {
        Incident incident = page.incidentId() == 0 ? null : queries.get(page.incidentId());
        List<Assignment> assignments = page.ofAllCall()
                ? allCalls.of(page.reference())
                : queries.rowsOn(List.of(page.incidentId()), Assignment.class);
        List<UnitHome> named = outbox.homesOf((page.kind() == PageKind.ADVANCE_NOTICE
                        ? fleet.units().stream().map(NamedUnit::of)
                        : namesOf(assignments))
                .filter(it -> page.units().contains(it.name()))
                .toList());
        return new WaitingPage(
                page,
                incident,
                named,
                assignments.stream()
                        .filter(it -> it.releasedAt() == null)
                        .map(Assignment::designator)
                        .toList(),
                em.createQuery(
                                "from PostedPage where incidentId = :id and reference = :reference order by id",
                                PostedPage.class)
                        .setParameter("id", page.incidentId())
                        .setParameter("reference", page.reference())
                        .getResultList(),
                incident == null
                        ? new PageHistory(deliveriesOf(page).getResultList())
                        : outbox.history(PageSeries.of(page)),
                outbox.listedFor(new Routing(page.kind(), page.ofAllCall(), named), incident),
                page.ofAllCall() ? List.of() : queries.rowsOn(List.of(page.incidentId()), IncidentCall.class),
                shelf.inForce());
    }

    /** As it was dispatched, and as it is called now. */
    private Stream<NamedUnit> namesOf(List<Assignment> assignments) {
        return Stream.concat(
                        assignments.stream().map(NamedUnit::of),
                        fleet
                                .homesOf(assignments.stream()
                                        .map(Assignment::unitId)
                                        .toList())
                                .stream()
                                .map(home -> new NamedUnit(home.unit(), home.designator())))
                .distinct();
    }

    private TypedQuery<PageDelivery> deliveriesOf(PostedPage page) {
        return em.createQuery("from PageDelivery where page = :page order by id", PageDelivery.class)
                .setParameter("page", page);
    }

    private PostedPage page(long id) {
        PostedPage page = em.find(PostedPage.class, id);
        if (page == null) {
            throw new NotFound("There is no page " + id + ".");
        }
        return page;
    }
}

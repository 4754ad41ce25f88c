package org.greenline.review.newtype;

import static java.util.Comparator.comparing;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.ArrayList;
import java.util.List;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Roles;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.rules.UnitKind;
import org.greenline.review.newtype.NewTypePlan.PastCall;

/** The service that guides an admin through adding an event type. It ends in joined drafts, which are approved like any others. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class NewTypeDesk {

    private static final int RECENT_CALLS = 2000;

    @PersistenceContext
    EntityManager entities;

    @Inject
    ProofRoom proofs;

    @Inject
    DraftingDesk desk;

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    /** The types to choose from, by code. */
    public List<EventType> types() {
        return EventCatalogue.of(manual()).all().stream()
                .filter(type -> !type.unused())
                .sorted(comparing(type -> type.code().text()))
                .toList();
    }

    public List<UnitKind> kinds() {
        return UnitKinds.of(manual()).all();
    }

    /** Stores nothing. */
    public NewTypeTrial tryOut(NewType typed) {
        List<PastCall> recent = entities.createQuery(
                        "select c.narrative, c.fireSeason from IncidentCall c where not c.struck order by c.id desc",
                        Tuple.class)
                .setMaxResults(RECENT_CALLS)
                .getResultStream()
                .map(row -> new PastCall(row.get(0, String.class), row.get(1, Boolean.class)))
                .toList();
        return new NewTypePlan(typed, manual()).trial(recent, catalogue);
    }

    /** Returns the id of the draft that has the type. */
    public long save(NewType typed) {
        revisions.lockDrafts();
        Manual manual = manual();
        NewTypePlan plan = new NewTypePlan(typed, manual);
        if (!plan.holds()) {
            throw new BadInput("calls", "Not every example call gets the new type. Mend that first.");
        }
        List<Long> drafts = new ArrayList<>();
        for (NewTypePlan.Addition addition : plan.additions()) {
            long id = desk.draftOf(addition.document());
            desk.addClause(id, addition.after(), addition.clause());
            drafts.add(id);
        }
        plan.lists(catalogue)
                .ifPresent(lists -> lists.clausesIn(manual).forEach(clause -> drafts.add(extend(clause, lists))));
        drafts.stream().distinct().forEach(id -> {
            desk.addToSummary(id, "Adds " + plan.name() + ".");
            desk.join(drafts.get(0), id);
        });
        return drafts.get(0);
    }

    private long extend(Citation where, TypeLists lists) {
        long id = desk.draftOf(where.document());
        proofs.draft(id)
                .edition()
                .clause(where.key())
                .ifPresent(clause -> desk.saveClause(id, clause, lists.extend(clause)));
        return id;
    }

    /** With the open drafts of the documents that the type goes into, so that a second type can follow a first. */
    private Manual manual() {
        Manual latest = shelf.history().latest();
        List<String> homes = List.of(NewTypePlan.homeOfTypes(latest), NewTypePlan.homeOfCards(latest));
        return latest.withAll(proofs.drafts().stream()
                .map(Draft::edition)
                .filter(draft -> homes.contains(draft.document()))
                .toList());
    }
}

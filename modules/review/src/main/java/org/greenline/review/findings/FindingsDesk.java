package org.greenline.review.findings;

import static java.util.stream.Collectors.toMap;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.ANY_ROLE;
import static org.greenline.kernel.Roles.APPROVER;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.greenline.access.Caller;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualCheck;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.review.findings.ListedFinding.Acceptance;
import org.greenline.schema.review.AcceptedFinding;
import org.jspecify.annotations.Nullable;

/** Lists what is amiss in the manual, and lets an admin accept a warning. An accepted one is still listed. */
@Stateless
@RolesAllowed(ADMIN)
public class FindingsDesk {
    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    ProofRoom proofs;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    @RolesAllowed(ANY_ROLE)
    public List<ListedFinding> inForce() {
        return listed(shelf.inForce(), finding -> false);
    }

    /** The whole manual as it would be with the draft and those joined to it. What the draft brings about comes first. */
    @RolesAllowed({ADMIN, APPROVER})
    public List<ListedFinding> withDraft(long draft) {
        ProposedChange change = proofs.change(draft);
        return listed(change.drafted(), ManualCheck.absentFrom(change.published(), catalogue));
    }

    /** The draft is the one whose check shows the finding; with none, it is a finding of the manual in force. */
    public void accept(@Nullable Long draft, String id, @Nullable String typedReason) {
        String reason = TypedText.required("reason", "The reason", typedReason, 1000);
        ListedFinding listed = (draft == null ? inForce() : withDraft(draft))
                .stream()
                        .filter(it -> it.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> new NotFound("The check has no such finding. It may have been fixed."));
        if (listed.finding().blocking()) {
            throw new Conflict("A fault cannot be accepted. It must be fixed.");
        }
        if (listed.acceptance() != null) {
            throw new Conflict(listed.acceptance().by() + " has accepted this finding already.");
        }
        em.persist(new AcceptedFinding(id, listed.finding().message(), reason, caller.name(), clock.instant()));
    }

    public void reopen(String id) {
        AcceptedFinding accepted = em.find(AcceptedFinding.class, id);
        if (accepted == null) {
            throw new NotFound("No such finding has been accepted.");
        }
        em.remove(accepted);
    }

    private List<ListedFinding> listed(Manual manual, Predicate<Finding> fresh) {
        Map<String, Acceptance> accepted =
                em.createQuery("select a from AcceptedFinding a", AcceptedFinding.class).getResultList().stream()
                        .collect(toMap(
                                AcceptedFinding::fingerprint,
                                it -> new Acceptance(it.reason(), it.acceptedBy(), it.acceptedAt())));
        return ManualCheck.of(manual, catalogue).stream()
                .map(it -> new ListedFinding(it, fresh.test(it), accepted.get(ListedFinding.idOf(it))))
                .sorted(Comparator.comparing(it -> !it.fresh()))
                .toList();
    }
}

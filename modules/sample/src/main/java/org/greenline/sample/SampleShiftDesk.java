package org.greenline.sample;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.guidelines.drafting.SampleDrafter;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotAllowed;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;

/** Where a demonstration's sample shift is started. It runs until its last incident is closed, and can then start again. */
@Stateless
@RolesAllowed({ADMIN, APPROVER, SUPERVISOR, DISPATCHER})
public class SampleShiftDesk {
    private final boolean demo = ConfigProvider.getConfig()
            .getOptionalValue("greenline.demo", Boolean.class)
            .orElse(false);

    @PersistenceContext
    EntityManager em;

    @Inject
    Fleet fleet;

    @Inject
    ScriptedDispatcher dispatcher;

    @Inject
    SampleDrafter drafter;

    @PermitAll
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public boolean inDemo() {
        return demo;
    }

    public boolean running() {
        return !em.createQuery("select i.id from Incident i where i.sample and i.closedAt is null", Long.class)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    /** Opens all the incidents or none, and returns what was done, in words. Only the draft may be left out. */
    public String start() {
        if (!demo) {
            throw new NotAllowed("A sample shift can be started only when Greenline runs with --demo.");
        }
        // All at once, so that two starts take turns, and the many commands cannot deadlock with a dispatcher's.
        fleet.lock(fleet.units().stream().map(UnitView::id).toList());
        if (running()) {
            throw new Conflict("A sample shift is already on the board, so nothing was added."
                    + " Close its incidents to start another.");
        }
        ShiftScript script = ShiftScript.read();
        List<Long> incidents = script.calls().stream().map(dispatcher::work).toList();
        return "Sample shift started: %d incidents, and nobody was paged. %s"
                .formatted(incidents.size(), submit(script.draft()));
    }

    private String submit(SampleDrafter.Amendment amendment) {
        try {
            return drafter.submit(amendment) + ", awaits approval: chair and director each sign it under Drafts.";
        } catch (Conflict e) {
            return "Its draft was left out. " + e.getMessage();
        }
    }
}

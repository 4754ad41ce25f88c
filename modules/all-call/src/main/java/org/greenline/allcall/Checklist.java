package org.greenline.allcall;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.allcall.rules.AllCallPractice.Act;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.ChecklistStep;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.Tasks;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.IncidentTask;

/** What the centre owes on an all-call. The steps are tasks of its incident, so they stay on the board until done. */
@ApplicationScoped
class Checklist {
    private static final String MANAGER = "/manager";

    @PersistenceContext
    EntityManager em;

    @Inject
    Tasks tasks;

    /** Each broadcast calls for the steps again, but one that is still open is not listed twice. */
    void raise(AllCall call, AllCallRules rules) {
        List<String> open = open(call);
        for (Cited<ChecklistStep> step : rules.checklist()) {
            String wording = step.rule().wording();
            if (!open.contains(wording)) {
                tasks.raise(call.incidentId(), call.reference(), wording, step.citation());
            }
        }
    }

    void askForManager(AllCall call, AllCallRules rules) {
        String wording = "Name the staging area manager for " + call.staging().site() + ".";
        tasks.raise(call.incidentId(), call.reference() + MANAGER, wording, rules.cite(Act.STAFF_STAGING));
    }

    void managerNamed(AllCall call) {
        of(call).stream()
                .filter(it -> it.topic().endsWith(MANAGER))
                .forEach(it -> tasks.tickOff(call.incidentId(), it.id()));
    }

    /** Tones that have not gone out by now must not go out at all. */
    void standDown(AllCall call) {
        tasks.withdraw(call.incidentId(), call.reference());
        tasks.withdraw(call.incidentId(), call.reference() + MANAGER);
        String wording = "Announce the stand-down of the all-call, and tell those who were notified.";
        tasks.raise(call.incidentId(), call.reference(), wording, null);
    }

    List<String> open(AllCall call) {
        return of(call).stream()
                .filter(it -> !it.done())
                .map(IncidentTask::wording)
                .toList();
    }

    List<IncidentTask> of(AllCall call) {
        return em.createQuery(
                        "from IncidentTask where incidentId = :incident and topic in :topics order by id",
                        IncidentTask.class)
                .setParameter("incident", call.incidentId())
                .setParameter("topics", List.of(call.reference(), call.reference() + MANAGER))
                .getResultList();
    }
}

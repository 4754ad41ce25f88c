package org.greenline.allcall;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.CountyReader;
import org.greenline.guidelines.ManualHistory;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;

/** Reads what a replay of past all-calls needs, and locks nothing. */
@ApplicationScoped
@Transactional
public class AllCallHistory {
    @PersistenceContext
    EntityManager em;

    @Inject
    AllCallQueries queries;

    @Inject
    SituationReader situations;

    @Inject
    CountyReader countyReader;

    /** Today's fleet, with every unit available at its station. */
    public County county() {
        return countyReader.county().inQuarters();
    }

    /** Those of the incidents with these numbers, and of all between them. */
    public List<PastAllCall> between(long first, long last, ManualHistory history) {
        return em
                .createQuery("from AllCall where incidentId between :first and :last order by id", AllCall.class)
                .setParameter("first", first)
                .setParameter("last", last)
                .getResultList()
                .stream()
                .map(call -> past(call, history))
                .toList();
    }

    private PastAllCall past(AllCall call, ManualHistory history) {
        List<AllCallWave> waves = queries.waves(call);
        List<String> taskForces = em.createQuery(
                        "select taskForce from AllCallSlot where allCallId = :id order by id", String.class)
                .setParameter("id", call.id())
                .getResultList();
        return new PastAllCall(
                call,
                history.asOf(waves.get(0).sentAt()),
                waves,
                taskForces,
                situations.scene(call),
                situations.staging(call).position());
    }
}

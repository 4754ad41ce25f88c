package org.greenline.casualties.hospitals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.schema.casualties.HospitalReport;
import org.greenline.schema.casualties.PatientTransport;

/** Reads hospitals' words and the trips to them. Has no role check. */
@ApplicationScoped
public class HospitalQueries implements IdLookup.Part {
    @PersistenceContext
    EntityManager em;

    /** The last of each kind. */
    public List<HospitalReport> latest(String hospital) {
        return em.createQuery(
                        "select r from HospitalReport r where r.id in"
                                + " (select max(l.id) from HospitalReport l where l.hospital = :hospital group by l.kind)",
                        HospitalReport.class)
                .setParameter("hospital", hospital)
                .getResultList();
    }

    /** Makes two consoles that take beds from one offer queue. It is the last lock that a command takes. */
    public void lock(HospitalReport offer) {
        em.lock(offer, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Those that stand. */
    public List<PatientTransport> boundSince(String hospital, Instant since) {
        return em.createQuery(
                        "from PatientTransport where hospital = :hospital and boundAt >= :since and not replaced and not struck",
                        PatientTransport.class)
                .setParameter("hospital", hospital)
                .setParameter("since", since)
                .getResultList();
    }

    /** The incidents that hold a unit whose trip from them may be to this hospital. It reads no entity, so it needs no lock. */
    public List<Long> incidentsSendingTo(String hospital) {
        return em.createQuery(
                        "select distinct a.incidentId from Assignment a, PatientTransport t where a.heldUnit is not null and t.unitId = a.heldUnit"
                                + " and t.incidentId = a.incidentId and t.hospital = :hospital and not t.replaced and not t.struck",
                        Long.class)
                .setParameter("hospital", hospital)
                .getResultList();
    }
}

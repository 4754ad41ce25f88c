package org.greenline.review.statistics;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import org.greenline.review.statistics.ReportingConnection.Reading;
import org.hibernate.Session;

/** Gives another thread a connection of its own, on which a long period's slowest query runs beside the rest. */
@ApplicationScoped
class SecondConnection {
    @PersistenceContext
    EntityManager em;

    @Transactional
    void run(Reading reading) {
        em.unwrap(Session.class).doWork(connection -> reading.on(new ReportingConnection(connection)));
    }
}

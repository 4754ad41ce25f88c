package org.greenline.review.statistics;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.schema.review.ProcessingTarget;

/** How the targets read in the audit trail. */
@ApplicationScoped
class TargetAudit implements AuditedArea {
    @PersistenceContext
    EntityManager em;

    @Override
    public String name() {
        return "Statistics";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(AuditedEntity.of(
                ProcessingTarget.class,
                target -> new Facts("%s: a target of %d seconds, in place of %d"
                                .formatted(target.measure().label(), target.seconds(), before(target)))
                        .with("Seconds", target.seconds())));
    }

    private int before(ProcessingTarget target) {
        return em
                .createQuery(
                        "select seconds from ProcessingTarget where measure = :measure and id < :id order by id desc",
                        Integer.class)
                .setParameter("measure", target.measure())
                .setParameter("id", target.id())
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .orElse(target.measure().usualTarget());
    }
}

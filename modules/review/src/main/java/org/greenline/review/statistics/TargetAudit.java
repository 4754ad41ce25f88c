package org.greenline.review.statistics;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.schema.review.ProcessingTarget;

/** How the target for call processing reads in the audit trail. */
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
                target -> new Facts("Call-processing target of %d seconds, in place of %d"
                                .formatted(target.seconds(), before(target)))
                        .with("Seconds", target.seconds())));
    }

    private int before(ProcessingTarget target) {
        return em
                .createQuery("select seconds from ProcessingTarget where id < :id order by id desc", Integer.class)
                .setParameter("id", target.id())
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .orElse(StatisticsDesk.USUAL_TARGET);
    }
}

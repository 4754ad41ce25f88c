package org.greenline.review.findings;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.schema.review.AcceptedFinding;

/** How the acceptance of a finding reads in the audit trail. Reopening the finding removes it. */
@ApplicationScoped
class FindingsAudit implements AuditedArea {
    @Override
    public String name() {
        return "Manual check";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(AuditedEntity.of(
                AcceptedFinding.class,
                accepted -> new Facts("Acceptance of a finding")
                        .with("Finding", accepted.message())
                        .with("Reason", accepted.reason())));
    }
}

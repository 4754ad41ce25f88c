package org.greenline.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.schema.eventtypes.FireSeasonEntry;

/** How fire season reads in the audit trail. */
@ApplicationScoped
class FireSeasonAudit implements AuditedArea {
    @Override
    public String name() {
        return "Fire season";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(AuditedEntity.of(
                FireSeasonEntry.class,
                entry -> new Facts(entry.declared() ? "Start of fire season" : "End of fire season")
                        .with("Directed by", entry.directedBy())
                        .with("Note", entry.note())));
    }
}

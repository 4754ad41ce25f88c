package org.greenline.access.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import org.greenline.access.Caller;
import org.greenline.schema.access.AuditEntry;

/** Puts the caller's name and the time on each audit entry as it is opened. */
@ApplicationScoped
class AuditAttribution {
    @Inject
    Caller caller;

    @Inject
    Clock clock;

    void stamp(@Observes AuditEntry entry) {
        entry.stamp(caller.name(), clock.instant());
    }
}

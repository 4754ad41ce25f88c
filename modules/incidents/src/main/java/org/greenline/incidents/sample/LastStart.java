package org.greenline.incidents.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.Optional;
import org.greenline.kernel.CentreStarting;
import org.jspecify.annotations.Nullable;

/** How the centre was started, known once the manual and the fleet are in the database. */
@ApplicationScoped
class LastStart {
    private volatile @Nullable CentreStarting start;

    void note(@Observes(during = TransactionPhase.AFTER_SUCCESS) CentreStarting committed) {
        start = committed;
    }

    Optional<CentreStarting> committed() {
        return Optional.ofNullable(start);
    }
}

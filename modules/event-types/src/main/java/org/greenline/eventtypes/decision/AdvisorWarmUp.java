package org.greenline.eventtypes.decision;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Map;
import org.greenline.eventtypes.Advisor;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.CentreStarting;

/** Compiles the vocabulary at start, so that the first caller does not wait for it. */
@ApplicationScoped
public class AdvisorWarmUp {
    @Inject
    ManualShelf shelf;

    void compileVocabulary(@Observes @Priority(CentreStarting.ACCOUNTS + 1) CentreStarting starting) {
        Advisor.of(shelf.inForce()).advise("", Map.of(), false);
    }
}

package org.greenline.incidents.tasks;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.incidents.commands.Applier;

/** Gives {@link WarnNeighbours} once the report of violence has committed, so that no command must lock its neighbours. */
@ApplicationScoped
class NeighbourWarnings {

    private static final Logger LOG = Logger.getLogger(NeighbourWarnings.class.getName());

    @Resource
    ManagedExecutorService threads;

    @Inject
    Applier applier;

    /** Through the proxy, which starts the transaction. */
    @Inject
    NeighbourWarnings self;

    void reported(@Observes(during = TransactionPhase.AFTER_SUCCESS) WarnNeighbours command) {
        threads.execute(() -> {
            try {
                self.warn(command);
            } catch (RuntimeException e) {
                LOG.log(
                        Level.SEVERE,
                        "The incidents around #" + command.incident() + " were not warned of violence",
                        e);
            }
        });
    }

    @Transactional
    void warn(WarnNeighbours command) {
        applier.apply(command);
    }
}

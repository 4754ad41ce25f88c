package org.greenline.incidents.sample;

import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Timer;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Gives a demonstration its past once the centre has opened, so that the start does not wait for it. It is a timer that
 * goes off once, because no executor can be injected while the application is still being deployed.
 */
@Singleton
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SampleHistory {
    private static final Logger LOG = Logger.getLogger(SampleHistory.class.getName());

    @Inject
    LastStart start;

    @Inject
    SampleWeeks weeks;

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    void write(Timer timer) {
        start.committed().ifPresent(opened -> {
            timer.cancel();
            try {
                if (opened.demo()) {
                    weeks.write();
                }
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "The sample incidents were not written", e);
            }
        });
    }
}

package org.greenline.access;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.CentreStarting;
import org.greenline.schema.continuity.Stamp.Subject;

/** Opens the centre: in one transaction, before the first request, every module loads what it lacks. */
@Singleton
@Startup
public class Opening {
    @Inject
    Stamps stamps;

    @Inject
    Event<CentreStarting> starting;

    @PostConstruct
    void open() {
        stamps.hold(Subject.OPENING);
        starting.fire(new CentreStarting(ConfigProvider.getConfig()
                .getOptionalValue("greenline.demo", Boolean.class)
                .orElse(false)));
    }
}

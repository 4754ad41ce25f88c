package org.greenline.access;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.kernel.CentreStarting;

/** Opens the centre: in one transaction, before the first request, every module loads what it lacks. */
@Singleton
@Startup
public class Opening {
    @Inject
    Event<CentreStarting> starting;

    @PostConstruct
    void open() {
        starting.fire(new CentreStarting(ConfigProvider.getConfig()
                .getOptionalValue("greenline.demo", Boolean.class)
                .orElse(false)));
    }
}

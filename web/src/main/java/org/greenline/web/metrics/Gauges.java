package org.greenline.web.metrics;

import jakarta.inject.Inject;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.util.function.Supplier;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.eclipse.microprofile.metrics.MetricUnits;
import org.greenline.paging.Backlog;
import org.greenline.web.live.ConnectedConsoles;

/** The state of the outbox and of the live feed, read when the monitoring system asks. */
@WebListener
public class Gauges implements ServletContextListener {

    @Inject
    MetricRegistry registry;

    @Inject
    Backlog backlog;

    @Inject
    ConnectedConsoles consoles;

    @Override
    public void contextInitialized(ServletContextEvent start) {
        gauge(
                "outbox.age",
                MetricUnits.SECONDS,
                "How long the oldest unsent page has waited",
                () -> backlog.age().toMillis() / 1000.0);
        gauge("outbox.waiting", MetricUnits.NONE, "Deliveries that are still to be sent", backlog::waiting);
        gauge("outbox.failed", MetricUnits.NONE, "Deliveries that failed and wait for a dispatcher", backlog::failed);
        gauge("consoles", MetricUnits.NONE, "Consoles on this node's live feed", consoles::count);
    }

    private void gauge(String name, String unit, String description, Supplier<Number> value) {
        registry.gauge(
                Metadata.builder()
                        .withName("greenline." + name)
                        .withUnit(unit)
                        .withDescription(description)
                        .build(),
                value);
    }
}

package org.greenline.web.metrics;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.eclipse.microprofile.metrics.MetricUnits;
import org.eclipse.microprofile.metrics.Tag;
import org.eclipse.microprofile.metrics.Timer;
import org.greenline.web.api.Api;

/** Times each request to a route or a page, from the moment that its sender is known. */
public class Latency extends HttpFilter {

    @Inject
    transient MetricRegistry registry;

    private final transient Map<String, Timer> timers = new ConcurrentHashMap<>();

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long start = System.nanoTime();
        boolean failed = true;
        try {
            chain.doFilter(request, response);
            failed = response.getStatus() >= HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        } finally {
            timers.computeIfAbsent(kindOf(request), this::timer).update(Duration.ofNanos(System.nanoTime() - start));
            if (failed) {
                registry.counter("greenline.request.failures").inc();
            }
        }
    }

    /** Never the path, which may hold what somebody typed. */
    private static String kindOf(HttpServletRequest request) {
        boolean reads = request.getMethod().equals("GET");
        if (request.getServletPath().equals(Api.ROOT)) {
            return reads ? "api_read" : "api_command";
        }
        return reads ? "page" : "form";
    }

    private Timer timer(String kind) {
        return registry.timer(
                Metadata.builder()
                        .withName("greenline.request")
                        .withUnit(MetricUnits.NANOSECONDS)
                        .withDescription("Time to answer")
                        .build(),
                new Tag("kind", kind));
    }
}

package org.greenline.web.live;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import jakarta.websocket.server.ServerContainer;
import java.time.Duration;

/**
 * Has the server close a socket that stays silent. The limit must be the container's default: a socket that starts with
 * none gets an idle check at once, which closes it if it has been given a limit of its own by then.
 */
@WebListener
public class IdleLimit implements ServletContextListener {
    /** Longer than a minute, which is how seldom a browser may run the timers of a hidden tab. */
    private static final Duration SILENCE = Duration.ofMinutes(3);

    @Override
    public void contextInitialized(ServletContextEvent event) {
        var sockets = (ServerContainer) event.getServletContext().getAttribute(ServerContainer.class.getName());
        sockets.setDefaultMaxSessionIdleTimeout(SILENCE.toMillis());
    }
}

package org.greenline.continuity;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.greenline.schema.database.CentreDatabase;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Listens for the other nodes' change notices, on a connection of its own. With the embedded database there are none. */
@ApplicationScoped
public class NoticeListener {

    /** Fired when notices may have been missed, so that nothing goes on trusting what it last heard. */
    public record ContactLost() {}

    private static final Logger LOG = Logger.getLogger(NoticeListener.class.getName());
    private static final int QUIET_MILLIS = 1000;
    private static final int PATIENCE_SECONDS = 3;

    private final boolean shared = CentreDatabase.isShared();
    private final AtomicBoolean running = new AtomicBoolean();
    private volatile boolean listening;
    private volatile boolean stopping;

    @Resource
    ManagedExecutorService threads;

    @Inject
    Event<ChangeNotice> changeNotices;

    @Inject
    Event<ContactLost> losses;

    /** Whether every change reaches this node. */
    public boolean inContact() {
        return listening || !shared;
    }

    void keepListening() {
        if (shared && !running.get()) {
            threads.execute(() -> {
                if (running.compareAndSet(false, true)) {
                    listenUntilCutOff();
                }
            });
        }
    }

    @PreDestroy
    void stop() {
        stopping = true;
    }

    private void listenUntilCutOff() {
        try (Connection connection = new CentreDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + NotifyPayload.CHANNEL);
            listening = true;
            PGConnection postgres = connection.unwrap(PGConnection.class);
            boolean answering = true;
            while (answering && !stopping) {
                PGNotification[] notices = postgres.getNotifications(QUIET_MILLIS);
                Stream.of(notices)
                        .forEach(it -> NotifyPayload.read(it.getParameter()).ifPresent(changeNotices::fire));
                // A database that hangs is as silent as one with no news.
                answering = notices.length > 0 || connection.isValid(PATIENCE_SECONDS);
            }
        } catch (SQLException | RuntimeException e) {
            LOG.log(listening ? Level.WARNING : Level.FINE, "Contact with the other nodes is lost", e);
        } finally {
            disconnect();
        }
    }

    private void disconnect() {
        try {
            if (listening && !stopping) {
                listening = false;
                losses.fire(new ContactLost());
            }
        } finally {
            running.set(false);
        }
    }
}

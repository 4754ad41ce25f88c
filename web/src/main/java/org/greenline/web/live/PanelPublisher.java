package org.greenline.web.live;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.continuity.ChangeNotice;
import org.greenline.web.api.Json;
import org.jspecify.annotations.Nullable;

/**
 * Sends the panels to their followers: the board's changed rows, and any other panel when it differs. One worker reads
 * and sends at a time, so an old reading never follows a newer one, and what comes in meanwhile is read together.
 */
@ApplicationScoped
class PanelPublisher {
    /** Has the whole panel or a change to it; with neither, the panel could not be read. */
    public record Message(
            String panel,
            Instant at,
            @Nullable Object whole,
            @Nullable Object change) {}

    private record Batch(Map<String, ChangeNotice> news, Map<Panel, Set<ConsoleConnection>> newcomers) {
        Batch() {
            this(new HashMap<>(), new EnumMap<>(Panel.class));
        }
    }

    private static final Logger LOG = Logger.getLogger(PanelPublisher.class.getName());

    /** Keeps a burst of commands from having the worker read without a break. */
    private static final long REST_MILLIS = 20;

    private static final Duration STUCK_AFTER = Duration.ofSeconds(3);

    private final Map<Panel, Object> lastSent = new ConcurrentHashMap<>();
    private final Set<Panel> failing = ConcurrentHashMap.newKeySet();
    private @Nullable Batch next;
    private boolean working;
    private long waitingSince;

    LongSupplier nanoTime = System::nanoTime;

    @Resource
    ManagedExecutorService threads;

    @Inject
    ConnectedConsoles consoles;

    @Inject
    PanelReader panels;

    @Inject
    Clock clock;

    /** The console gets the panel whole, also if it follows it already. */
    void subscribe(ConsoleConnection console, Panel panel) {
        console.follow(panel.word());
        plan(round -> round.newcomers()
                .computeIfAbsent(panel, first -> new HashSet<>())
                .add(console));
    }

    void onNotice(@Observes ChangeNotice notice) {
        if (consoles.count() > 0) {
            plan(round -> round.news().merge(notice.topic(), notice, ChangeNotice::and));
        }
    }

    private synchronized void plan(Consumer<Batch> addition) {
        if (next == null) {
            next = new Batch();
            if (!working) {
                waitingSince = nanoTime.getAsLong();
            }
        }
        addition.accept(next);
        resume();
    }

    /** Also called at each heartbeat, since a server that is still starting drops a task without a word. */
    synchronized void resume() {
        if (next != null && !working) {
            threads.execute(this::work);
        }
    }

    private synchronized boolean begin() {
        boolean idle = !working;
        if (idle) {
            working = true;
        }
        return idle;
    }

    /** Whether a reading hangs or does not begin, so that the panels may be out of date. */
    synchronized boolean isStuck() {
        return (working || next != null) && nanoTime.getAsLong() - waitingSince > STUCK_AFTER.toNanos();
    }

    private synchronized @Nullable Batch take() {
        Batch round = next;
        next = null;
        working = round != null;
        waitingSince = nanoTime.getAsLong();
        return round;
    }

    private void work() {
        if (!begin()) {
            return;
        }
        try {
            publishBatches();
        } catch (RuntimeException | Error e) {
            giveUp();
            LOG.log(Level.WARNING, "The panels cannot be sent", e);
        }
    }

    /** The round's news is lost, so every console must read again, from another worker. */
    private void giveUp() {
        synchronized (this) {
            working = false;
        }
        consoles.disconnectAll();
    }

    private void publishBatches() {
        for (Batch round = take(); round != null; round = take()) {
            for (Panel panel : Panel.values()) {
                publish(
                        panel,
                        round.news().get(panel.topic()),
                        round.newcomers().getOrDefault(panel, Set.of()));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REST_MILLIS));
        }
    }

    private void publish(Panel panel, @Nullable ChangeNotice news, Set<ConsoleConnection> newcomers) {
        List<ConsoleConnection> followers = consoles.following(panel.word());
        if (followers.isEmpty() || (news == null && newcomers.isEmpty())) {
            return;
        }
        try {
            if (panel == Panel.BOARD) {
                publishBoard(news, followers, newcomers);
            } else {
                Object whole = panels.whole(panel);
                send(whole.equals(lastSent.put(panel, whole)) ? newcomers : followers, panel, whole, null);
            }
            failing.remove(panel);
        } catch (RuntimeException | Error e) {
            // Whatever went wrong, the followers must say that they are stale, and the other panels must go on.
            LOG.log(
                    failing.add(panel) ? Level.WARNING : Level.FINE,
                    "The panel " + panel.word() + " cannot be read",
                    e);
            send(followers, panel, null, null);
        }
    }

    private void publishBoard(
            @Nullable ChangeNotice news, List<ConsoleConnection> followers, Set<ConsoleConnection> newcomers) {
        if (news != null) {
            send(followers, Panel.BOARD, null, panels.boardAfter(news));
        }
        if (!newcomers.isEmpty()) {
            send(newcomers, Panel.BOARD, panels.whole(Panel.BOARD), null);
        }
    }

    private void send(Collection<ConsoleConnection> to, Panel panel, @Nullable Object whole, @Nullable Object change) {
        if (!to.isEmpty()) {
            String message = Json.text(new Message(panel.word(), clock.instant(), whole, change));
            to.forEach(console -> console.send(message));
        }
    }
}
